package org.laddermc.report;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;
import org.laddermc.io.Numbers;

/** The cells of a table in text, whatever its separator and its decimal mark. */
final class Spreadsheet {
    private static final int MAX_BYTES = 32 << 20;
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|', ' ');
    private static final String DIGITS = "[-+]?(?:[.,]?\\d[\\d.,]{0,400}(?:[eEdD][-+]?\\d{1,3})?|(?i:inf(?:inity)?))";
    private static final Pattern NUMBER = Pattern.compile(DIGITS + " ?%?");
    private static final Pattern RANGE = Pattern.compile("(" + DIGITS + ") ?(?:-|to) ?(" + DIGITS + ")");
    /** A spreadsheet's errors, such as #DIV/0!, start as comments do. */
    private static final Pattern COMMENT = Pattern.compile("#(?![A-Z/0]+[!?]$|N/?[AV]$)");

    private static final Pattern GAP = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");
    /** A number such as 1,234 or 1.234, whose one mark may be the decimal one or part thousands. */
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3} ?%?");

    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(_\\d{3}){1,9}(\\.\\d*)? ?%?");

    private final String file;
    private final List<Row> rows;
    private final boolean semicolons;
    /** The decimal mark that some number shows beyond doubt, or 0. */
    private char mark;

    /** A row that is not empty. Its cells have no spaces round them. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        boolean hasNumber(int column) {
            String text = plain(cell(column));
            return NUMBER.matcher(text).matches() || RANGE.matcher(text).matches();
        }

        int numbers() {
            return COMMENT.matcher(cell(0)).lookingAt()
                    ? 0
                    : (int) IntStream.range(0, cells.size())
                            .filter(this::hasNumber)
                            .count();
        }
    }

    Spreadsheet(InputFile input) {
        file = input.name();
        String text = input.readText(MAX_BYTES);
        List<Row> best = List.of();
        int most = 0;
        char chosen = ',';
        for (char separator : SEPARATORS) {
            List<Row> tried =
                    rows(separator == ' ' ? text.replaceAll("(?m)^\\h+", "").replaceAll("\\h+", " ") : text, separator);
            int score = tried.stream()
                    .mapToInt(Row::numbers)
                    .filter(count -> count > 1)
                    .sum();
            if (score > most) {
                most = score;
                best = tried;
                chosen = separator;
            }
        }
        rows = best;
        semicolons = chosen == ';';
        for (Row row : rows) {
            if (row.numbers() > 1) {
                IntStream.range(0, row.cells.size())
                        .filter(row::hasNumber)
                        .forEach(column -> seeMark(plain(row.cell(column))));
            }
        }
    }

    /** Returns the rows, or none if no row has two numbers. */
    List<Row> rows() {
        return rows;
    }

    /** Returns a cell's number, without any per cent sign. */
    double number(Row row, int column) {
        return parse(row, plain(row.cell(column)), column);
    }

    /** Returns both ends of a cell such as {@code 10-20}, or twice its one number. */
    double[] range(Row row, int column) {
        Matcher range = RANGE.matcher(plain(row.cell(column)));
        return range.matches()
                ? new double[] {parse(row, range.group(1), column), parse(row, range.group(2), column)}
                : new double[] {number(row, column), number(row, column)};
    }

    InputException error(Row row, String cause) {
        return new InputException(at(row) + cause);
    }

    String at(Row row) {
        return file + ":" + row.line + ": ";
    }

    private double parse(Row row, String text, int column) {
        String found = Failures.quote(row.cell(column));
        if (mark == 0 && DOUBTFUL.matcher(text).matches() && (semicolons || text.contains(","))) {
            throw error(
                    row,
                    "the mark in " + found
                            + " may be a decimal one or part thousands; "
                            + "save the file with commas between the cells and decimal points");
        }
        String digits = mark == ',' ? text.replace('.', '_').replace(',', '.') : text.replace(',', '_');
        if (!NUMBER.matcher(text).matches() || digits.indexOf('.') != digits.lastIndexOf('.')) {
            throw error(
                    row,
                    "expected a number in column " + (column + 1) + ", but found "
                            + (text.isEmpty() ? "nothing" : found));
        }
        if (digits.contains("_") && !THOUSANDS.matcher(digits).matches()) {
            throw error(row, found + " has another decimal mark than the numbers before it");
        }
        return Numbers.parseDouble(digits.replaceAll("[_%]", ""));
    }

    private void seeMark(String text) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (mark == 0
                && last >= 0
                && NUMBER.matcher(text).matches()
                && !DOUBTFUL.matcher(text).matches()) {
            char sign = text.charAt(last);
            mark = text.indexOf(sign) == last ? sign : sign == '.' ? ',' : '.';
        }
    }

    private static String plain(String cell) {
        return GAP.matcher(cell.replace('−', '-').replace('–', '-'))
                .replaceAll("")
                .replaceFirst("^(±|\\+/?-|') ?", "");
    }

    private List<Row> rows(String text, char separator) {
        List<Row> found = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text.replaceAll("(?<=[,;|\\t]) +\"", "\""))) {
            for (CsvRecord record : reader) {
                List<String> cells = record.getFields().stream()
                        .map(cell -> cell.replaceAll("[\\h\\v]+", " ")
                                .replaceAll("\\p{Cf}", "")
                                .strip())
                        .toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    found.add(new Row(record.getStartingLineNumber(), cells));
                }
            }
        } catch (CsvParseException | IOException e) {
            throw new InputException(file + ": cannot be read as CSV: " + e.getMessage(), e);
        }
        return found;
    }
}
