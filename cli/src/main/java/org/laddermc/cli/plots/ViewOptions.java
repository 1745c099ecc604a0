package org.laddermc.cli.plots;

import org.jspecify.annotations.Nullable;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.report.View;
import org.laddermc.report.View.Span;
import picocli.CommandLine.Option;

/** The options that set the axes of plots. */
public final class ViewOptions {
    private static final String RANGE = "LOW:HIGH";

    @Option(
            names = "--x-range",
            paramLabel = RANGE,
            description = "The range of x. Either end may be left out, as in 20: or :100.")
    private String xRange = ":";

    @Option(names = "--y-range", paramLabel = RANGE, description = "The range of y.")
    private String yRange = ":";

    @Option(names = "--ratio-range", paramLabel = RANGE, description = "The range of the lower panel.")
    private String ratioRange = ":";

    @Option(
            names = "--log-x",
            negatable = true,
            description = "Make x logarithmic, or linear. Default: as suits each plot.")
    private @Nullable Boolean logX;

    @Option(names = "--log-y", negatable = true, description = "The same for y.")
    private @Nullable Boolean logY;

    /** Returns the axes, or refuses them. */
    public View view() {
        return new View(
                span("--x-range", xRange, logX),
                span("--y-range", yRange, logY),
                span("--ratio-range", ratioRange, null));
    }

    private static Span span(String option, String text, @Nullable Boolean log) {
        String[] ends = text.split(text.contains(":") ? ":" : ",", -1);
        String wrong = option + ": expected " + RANGE + " with LOW below HIGH, as in 0.8:1.2, but found "
                + Failures.quote(text);
        if (ends.length != 2) {
            throw new InputException(wrong);
        }
        double low = end(ends[0], wrong);
        double high = end(ends[1], wrong);
        if (high - low <= 1e-9 * Math.abs(high) + 1e-99) {
            throw new InputException(wrong);
        }
        if (Boolean.TRUE.equals(log) && (low < 1e-99 || high < 1e-99)) {
            throw new InputException(option + ": a logarithmic axis must lie above 0");
        }
        return new Span(low, high, log);
    }

    private static double end(String text, String wrong) {
        try {
            double end = text.isBlank() ? Double.NaN : Numbers.parseDouble(text);
            return Math.abs(end) < 1e100 ? end : Double.NaN;
        } catch (NumberFormatException e) {
            throw new InputException(wrong, e);
        }
    }
}
