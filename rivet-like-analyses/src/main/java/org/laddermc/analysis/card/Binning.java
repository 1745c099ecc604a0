package org.laddermc.analysis.card;

import java.util.List;
import java.util.Map;
import org.laddermc.histo.Axis;

/** The bins of one variable, from a list of edges or from a count with a range. */
public record Binning(Axis axis, boolean logarithmic) {
    static final int MAX_BINS = 100_000;

    private static final String EXAMPLE = "{n: 40, from: 0, to: 200}";

    static Binning read(Field field, Quantities quantities) {
        try {
            if (field.value() instanceof List<?>) {
                return new Binning(
                        Axis.of(field.items().stream()
                                .mapToDouble(edge -> edge.number(quantities))
                                .toArray()),
                        false);
            }
            return counted(field, quantities);
        } catch (IllegalArgumentException e) {
            boolean count = field.items().size() == 3;
            throw field.error(e.getMessage() + (count ? "; a count with a range is written " + EXAMPLE : ""));
        }
    }

    private static Binning counted(Field field, Quantities quantities) {
        Map<String, Field> entries = field.entries(EXAMPLE + ", or a list of edges", List.of("n", "from", "to", "log"));
        Field count = entries.get("n");
        Field from = entries.get("from");
        Field to = entries.get("to");
        if (count == null || from == null || to == null) {
            throw field.error("needs n, from and to, as in " + EXAMPLE);
        }
        double bins = count.number(quantities);
        if (bins != Math.rint(bins) || bins < 1 || bins > MAX_BINS) {
            throw count.expected("a whole number from 1 to " + MAX_BINS);
        }
        double low = from.number(quantities);
        double high = to.number(quantities);
        if (high <= low) {
            throw to.expected("a number above " + from.text());
        }
        Field log = entries.get("log");
        return log != null && log.flag()
                ? new Binning(Axis.logarithmic((int) bins, low, high), true)
                : new Binning(Axis.linear((int) bins, low, high), false);
    }
}
