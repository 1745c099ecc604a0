package org.laddermc.benchmarks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows that each compare two measurements. All measurements take turns, round after round. */
final class Table {
    private static final String LAYOUT = "%-62s %9s %9s %7s  %s%n";

    private final Pattern wanted;
    private final List<Row> rows = new ArrayList<>();
    private final Map<DoubleSupplier, List<Double>> results = new LinkedHashMap<>();

    private record Row(
            String what, DoubleSupplier ours, @Nullable DoubleSupplier other, boolean moreIsBetter) {}

    /** Creates a table of the rows in whose name a pattern is found. */
    Table(Pattern wanted) {
        this.wanted = wanted;
    }

    /** Adds a row of rates. A measurement that stands in several rows is made once in a round. */
    void rate(String what, DoubleSupplier ours, @Nullable DoubleSupplier other) {
        add(new Row(what, ours, other, true));
    }

    void time(String what, DoubleSupplier ours, @Nullable DoubleSupplier other) {
        add(new Row(what, ours, other, false));
    }

    private void add(Row row) {
        if (wanted.matcher(row.what).find()) {
            rows.add(row);
            results.putIfAbsent(row.ours, new ArrayList<>());
            if (row.other != null) {
                results.putIfAbsent(row.other, new ArrayList<>());
            }
        }
    }

    /** Measures, and prints the medians, their ratio, and the range of the rounds' own ratios. */
    void run(int rounds) {
        for (int round = 1; round <= rounds; round++) {
            System.err.println("round " + round + " of " + rounds);
            results.forEach((measurement, values) -> values.add(measurement.getAsDouble()));
        }
        System.out.printf(Locale.ROOT, LAYOUT, "", "LadderMC", "other", "better", "by round");
        for (Row row : rows) {
            List<Double> ours = results.getOrDefault(row.ours, List.of());
            List<Double> other = results.getOrDefault(row.other, List.of());
            if (other.isEmpty()) {
                System.out.printf(Locale.ROOT, LAYOUT, row.what, shown(median(ours)), "-", "-", "");
                continue;
            }
            DoubleSummaryStatistics each = IntStream.range(0, rounds)
                    .mapToDouble(round -> ratio(row, ours.get(round), other.get(round)))
                    .summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    LAYOUT,
                    row.what,
                    shown(median(ours)),
                    shown(median(other)),
                    shown(ratio(row, median(ours), median(other))),
                    shown(each.getMin()) + " to " + shown(each.getMax()));
        }
    }

    private static double ratio(Row row, double ours, double other) {
        return row.moreIsBetter ? ours / other : other / ours;
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static String shown(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
    }
}
