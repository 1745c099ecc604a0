package org.laddermc.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;
import org.laddermc.io.Failures;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;
import org.laddermc.io.Numbers;
import org.laddermc.report.DataColumns.Source;
import org.laddermc.report.Spreadsheet.Row;

/** Reads measurements from a CSV file: a row for each bin, and one table unless a column gives paths. */
final class DataCsv {
    private static final Set<String> ENDINGS = Set.of(".csv", ".tsv", ".txt", ".dat", "");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-–—]+|nan|#?n/?a|null|none");

    private final Spreadsheet sheet;
    private final String path;
    private final Set<String> notes;
    private final Map<String, List<Bin>> tables = new LinkedHashMap<>();

    private record Bin(Row row, Point point) {}

    private DataCsv(Spreadsheet sheet, String path, Set<String> notes) {
        this.sheet = sheet;
        this.path = path;
        this.notes = notes;
    }

    static boolean takes(Path file) {
        return ENDINGS.contains(FileNames.ending(file));
    }

    /** Returns the path of the table in a file that gives none. */
    static String pathOf(Path file) {
        return "/" + FileNames.stem(file).replaceAll("^_+|\\p{Cc}", "");
    }

    /** Returns the tables; {@code notes} takes whatever was assumed or left out. */
    static List<Item> read(InputFile input, Path file, Set<String> notes) {
        DataCsv csv = new DataCsv(new Spreadsheet(input), pathOf(file), notes);
        List<Row> rows = csv.sheet.rows();
        if (!rows.isEmpty()) {
            csv.readRows(rows);
        }
        if (csv.tables.isEmpty()) {
            throw new InputException(
                    input.name() + ": is not a YODA or AIDA file, and has no rows of low, high, value and error");
        }
        return csv.tables.keySet().stream().map(csv::table).toList();
    }

    private void readRows(List<Row> rows) {
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).numbers() > 1)
                .findFirst()
                .orElseThrow();
        Row header = header(rows.subList(0, first), rows.get(first));
        List<Row> body = rows.subList(first, rows.size()).stream()
                .filter(row -> row.numbers() > 0)
                .toList();
        DataColumns columns = new DataColumns(header, body);
        if (!columns.isComplete()) {
            throw sheet.error(
                    header,
                    "cannot tell what the columns hold; head them low, high, value and error, or x, value and error");
        }
        columns.notes.forEach(note -> notes.add(sheet.at(header) + note));
        if (columns.errors.isEmpty()) {
            notes.add(sheet.at(header) + "no column holds errors, so the data have none");
        }
        for (Row row : body) {
            boolean placed = row.hasNumber(columns.low >= 0 ? columns.low : columns.x) || row.hasNumber(columns.high);
            if (!header.cells().isEmpty()
                    && IntStream.range(header.cells().size(), row.cells().size())
                            .anyMatch(row::hasNumber)) {
                throw sheet.error(row, "has more cells than the header; a number with a decimal comma needs quotes");
            } else if (!placed && columns.path < 0) {
                notes.add(sheet.at(row) + "this row has no bin, and is left out");
            } else if (placed
                    && !row.hasNumber(columns.second)
                    && !NO_VALUE.matcher(row.cell(columns.value)).matches()) {
                String name = row.cell(columns.path);
                tables.computeIfAbsent(
                                name.isEmpty() ? path : "/" + name.replaceAll("^/|\\p{Cc}", ""),
                                key -> new ArrayList<>())
                        .add(new Bin(row, Point.of(place(row, columns), measured(row, columns))));
            }
        }
    }

    /** Titles may stand above the header and units below it, and it may be a comment. */
    private static Row header(List<Row> above, Row first) {
        List<Row> rows = new ArrayList<>();
        for (Row row : above) {
            List<String> cells = row.cells();
            rows.add(
                    0,
                    cells.get(0).equals("#") && cells.size() > first.cells().size()
                            ? new Row(row.line(), cells.subList(1, cells.size()))
                            : row);
        }
        rows.removeIf(
                row -> row.cells().stream().filter(cell -> !cell.isEmpty()).count() < Math.max(2, first.numbers() - 1));
        return rows.stream()
                .filter(DataColumns::isHeader)
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .orElse(new Row(first.line(), List.of()));
    }

    private Coordinate place(Row row, DataColumns columns) {
        double[] ends = columns.low >= 0
                ? new double[] {sheet.number(row, columns.low), sheet.number(row, columns.high)}
                : sheet.range(row, columns.x);
        if (columns.low < 0 && columns.halfWidth >= 0 && Double.isFinite(ends[0])) {
            return Coordinate.of(ends[0], Math.abs(sheet.number(row, columns.halfWidth)));
        }
        if (!(ends[0] <= ends[1]) || (Double.isInfinite(ends[0]) && Double.isInfinite(ends[1]))) {
            throw sheet.error(
                    row, "a bin cannot run from " + Numbers.rounded(ends[0], 9) + " to " + Numbers.rounded(ends[1], 9));
        }
        double middle =
                columns.low >= 0 && row.hasNumber(columns.x) ? sheet.number(row, columns.x) : (ends[0] + ends[1]) / 2;
        middle = Double.isFinite(middle) ? middle : Double.isFinite(ends[0]) ? ends[0] : ends[1];
        return new Coordinate(middle, middle - ends[0], ends[1] - middle);
    }

    private Coordinate measured(Row row, DataColumns columns) {
        double value = sheet.number(row, columns.value);
        if (row.cell(columns.value).endsWith("%") || !Double.isFinite(value)) {
            throw sheet.error(
                    row, "expected a plain number for the value, but found " + Failures.quote(row.cell(columns.value)));
        }
        double minus = 0;
        double plus = 0;
        for (Source source :
                row.hasNumber(columns.sides) ? List.of(new Source(columns.sides, columns.sides + 1)) : columns.errors) {
            minus = Math.hypot(minus, error(row, source.below(), columns, value));
            plus = Math.hypot(plus, error(row, source.above(), columns, value));
        }
        return new Coordinate(value, minus, plus);
    }

    private double error(Row row, int column, DataColumns columns, double value) {
        if (NO_VALUE.matcher(row.cell(column)).matches()) {
            notes.add(sheet.at(row) + "the error in column " + (column + 1) + " is missing, and is taken as 0");
            return 0;
        }
        boolean perCent = row.cell(column).endsWith("%") || columns.isInPerCent(column);
        return sheet.number(row, column) * (perCent ? value / 100 : columns.isRelative(column) ? value : 1);
    }

    private Item table(String name) {
        List<Bin> bins = new ArrayList<>(tables.getOrDefault(name, List.of()));
        bins.sort(Comparator.comparingDouble(bin -> bin.point.x().value()));
        for (int i = 1; i < bins.size(); i++) {
            Coordinate before = bins.get(i - 1).point.x();
            Coordinate x = bins.get(i).point.x();
            if (x.value() == before.value() || x.low() < before.high() - 0.01 * (before.minus() + before.plus())) {
                throw sheet.error(
                        bins.get(i).row,
                        "this bin overlaps that of line " + bins.get(i - 1).row.line()
                                + "; a file holds one table, unless a column 'path' tells them apart");
            }
        }
        return new Item(name, PointSet.of(2, bins.stream().map(Bin::point).toList()), Map.of());
    }
}
