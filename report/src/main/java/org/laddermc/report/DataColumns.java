package org.laddermc.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laddermc.io.Failures;
import org.laddermc.report.Spreadsheet.Row;

/** What each column of a table of data holds, by its heading or else by its place. A missing column is −1. */
final class DataColumns {
    private static final Pattern LOW = words("\\w*(low|min)|x?lo|lower|minimum|from|left|start");
    private static final Pattern HIGH = words("\\w*(high|max)|x?hi|x?up|upper|maximum|to|right|end");
    private static final Pattern ERROR =
            words("y?err\\w*|unc\\w*|stat(istical)?|sys\\w*|lumi\\w*|std\\w*|±|^(dy|ey|tot|total)( [-+])?$");
    private static final Pattern TOTAL = words("tot|total");
    private static final Pattern BELOW = Pattern.compile(" ?(-|minus|down|\\bdn|low(er)?|\\blo)$");
    private static final Pattern ABOVE = Pattern.compile(" ?(\\+|plus|up(per)?|high|\\bhi)$");
    private static final Pattern VALUE = Pattern.compile("value|val|data|measured|measurement|content");
    private static final Pattern PLACE = Pattern.compile("(.* )?(x|centre|center|mid|middle)");
    private static final Pattern HALF_WIDTH = Pattern.compile("x ?err(or)?|dx|ex");
    private static final Pattern IDLE = Pattern.compile("|bin|index|id|n|no|(bin )?width");

    int path = -1;
    int low = -1;
    int high = -1;
    int x = -1;
    int halfWidth = -1;
    int value = -1;
    /** The lower edge of a second variable, in a file of ours. */
    int second = -1;
    /** The first of two columns that some rows of a file of ours have in place of the one error. */
    int sides = -1;

    final List<Source> errors = new ArrayList<>();
    /** What the user should know of how they were read. */
    final List<String> notes = new ArrayList<>();

    private final Row header;
    private final List<Integer> rest = new ArrayList<>();

    /** One source of error: the columns of its two sides, which may be the same. */
    record Source(int below, int above) {}

    /** Reads a header, which may have no cell, over the rows of numbers. */
    DataColumns(Row header, List<Row> rows) {
        this.header = header;
        List<String> cells = header.cells();
        if (cells.size() >= 5 && cells.subList(0, 5).equals(List.of("path", "low", "high", "value", "error"))) {
            path = 0;
            low = 1;
            high = 2;
            value = 3;
            x = cells.indexOf("x");
            second = cells.indexOf("y_low");
            if (cells.contains("value_label")) {
                errors.add(new Source(4, 4));
                sides = cells.indexOf("error_minus");
                return;
            }
        }
        Map<String, Source> sources = new LinkedHashMap<>();
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        for (int column = 0; column < width; column++) {
            int at = column;
            classify(column, rows.stream().anyMatch(row -> row.hasNumber(at)), sources);
        }
        chooseErrors(sources);
        if (low >= 0 && high >= 0) {
            chooseValue();
        } else if (low < 0 && high < 0) {
            byPlace(rows);
        }
        if (!rest.isEmpty()) {
            notes.add("not used: the " + named(rest));
        }
    }

    boolean isComplete() {
        return value >= 0 && (low >= 0 ? high >= 0 : x >= 0);
    }

    /** Returns whether any heading has a known meaning. */
    static boolean isHeader(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
                && row.cells().stream()
                        .map(DataColumns::name)
                        .anyMatch(name -> ERROR.matcher(name).find()
                                || VALUE.matcher(name).matches()
                                || LOW.matcher(name).find());
    }

    boolean isInPerCent(int column) {
        return header.cell(column).matches("(?i).*(%|per ?cent).*");
    }

    boolean isRelative(int column) {
        return name(header.cell(column)).matches("(.* )?(rel|relative|frac|fractional)( .*)?");
    }

    private void classify(int column, boolean numeric, Map<String, Source> sources) {
        String name = name(header.cell(column));
        if (name.equals("path") || name.equals("histogram")) {
            path = column;
        } else if (!numeric
                || column == low
                || column == high
                || column == value
                || (name.isEmpty() && column == 0 && !header.cells().isEmpty())) {
            return;
        } else if (HALF_WIDTH.matcher(name).matches()) {
            halfWidth = column;
        } else if (ERROR.matcher(name).find()) {
            boolean below = BELOW.matcher(name).find();
            boolean above = ABOVE.matcher(name).find();
            String source = (below ? BELOW : ABOVE).matcher(name).replaceFirst("");
            Source old = sources.getOrDefault(source, new Source(column, column));
            boolean further = !below && !above && sources.containsKey(source);
            sources.put(
                    further ? source + " " + column : source,
                    new Source(above ? old.below : column, below ? old.above : column));
        } else if (low < 0 && LOW.matcher(name).find()) {
            low = column;
        } else if (high < 0 && HIGH.matcher(name).find()) {
            high = column;
        } else {
            rest.add(column);
        }
    }

    private void chooseErrors(Map<String, Source> sources) {
        List<String> totals =
                sources.keySet().stream().filter(TOTAL.asPredicate()).toList();
        if (totals.size() == 1) {
            sources.keySet().retainAll(totals);
        }
        errors.addAll(sources.values());
        if (errors.size() > 1) {
            notes.add("the errors of the "
                    + named(errors.stream().map(Source::above).toList()) + " are added in quadrature");
        }
    }

    private void chooseValue() {
        String variable = LOW.matcher(name(header.cell(low))).replaceAll("").strip();
        rest.removeIf(column -> {
            String name = name(header.cell(column));
            return name.equals(variable)
                    || PLACE.matcher(name).matches()
                    || IDLE.matcher(name).matches();
        });
        if (value < 0) {
            value = rest.size() == 1 ? rest.remove(0) : take(VALUE);
        }
    }

    private void byPlace(List<Row> rows) {
        if (!header.cells().isEmpty() && rest.size() > 2) {
            rest.removeIf(column -> IDLE.matcher(name(header.cell(column))).matches());
        }
        value = take(VALUE);
        if (value >= 0 || (rest.size() == 2 && !header.cells().isEmpty())) {
            value = value >= 0 ? value : rest.remove(1);
            x = rest.size() == 1 ? rest.remove(0) : take(PLACE);
            return;
        }
        int count = rest.size();
        boolean binned = count > 2 && (count == 4 || adjoin(rows, rest.get(0), rest.get(1)));
        if (count < 2 || count > (binned ? 3 : 2) + (errors.isEmpty() ? 1 : 0)) {
            return;
        }
        if (binned) {
            low = rest.remove(0);
            high = rest.remove(0);
        } else {
            x = rest.remove(0);
        }
        value = rest.remove(0);
        if (!rest.isEmpty()) {
            errors.add(new Source(rest.get(0), rest.get(0)));
            rest.clear();
        }
        notes.add("the columns are taken as " + (binned ? "low, high" : "x") + ", value"
                + (errors.isEmpty() ? "" : ", error"));
    }

    private static boolean adjoin(List<Row> rows, int first, int next) {
        return rows.size() > 1
                && IntStream.range(1, rows.size())
                        .allMatch(i ->
                                rows.get(i).cell(first).equals(rows.get(i - 1).cell(next)));
    }

    private int take(Pattern wanted) {
        List<Integer> found = rest.stream()
                .filter(column -> wanted.matcher(name(header.cell(column))).matches())
                .toList();
        if (found.size() != 1) {
            return -1;
        }
        rest.removeAll(found);
        return found.get(0);
    }

    private String named(List<Integer> columns) {
        return (columns.size() == 1 ? "column " : "columns ")
                + columns.stream()
                        .map(column -> header.cell(column).isEmpty()
                                ? String.valueOf(column + 1)
                                : Failures.quote(header.cell(column)))
                        .collect(Collectors.joining(", "));
    }

    /** Returns a heading's words in lower case, without its unit. */
    private static String name(String heading) {
        return heading.replaceAll("(?<=[a-z])(?=[A-Z][a-z])", " ")
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replaceAll("\\+/?-", " ± ")
                .replaceAll("\\[[^]]{0,99}]|\\((?![-+]|stat|sys|tot)[^)]{0,99}\\)", " ")
                .replaceAll("-(?=\\w)|[^\\p{L}\\d/±+-]", " ")
                .replaceAll("[-+]", " $0")
                .replaceAll(" +", " ")
                .strip();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?<![^ ])(" + choices + ")(?![^ ])");
    }
}
