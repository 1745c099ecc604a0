package org.laddermc.report;

import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Coordinate;

/**
 * The axes that a user asks for. On a colour map, {@code y} is the second variable.
 *
 * @param lower the range of the ratio or the difference
 */
public record View(Span x, Span y, Span lower) {
    /** Leaves every choice to the plot. */
    public static final View AUTOMATIC = new View(Span.AUTOMATIC, Span.AUTOMATIC, Span.AUTOMATIC);

    /** One axis. An end that is NaN, and a {@code log} that is null, are left to the plot. */
    public record Span(double low, double high, @Nullable Boolean log) {
        static final Span AUTOMATIC = new Span(Double.NaN, Double.NaN, null);

        boolean isLogarithmic(boolean otherwise) {
            return log != null ? log : otherwise && !(low <= 0 || high <= 0);
        }

        boolean overlaps(Coordinate bin) {
            double slack = 1e-9 * (bin.high() - bin.low());
            return !(bin.high() - slack < low || bin.low() + slack > high);
        }

        /** Returns a range with the ends that are given. The other end gives way if it is on the wrong side. */
        Scale applied(Scale own) {
            double from = Double.isNaN(low) ? own.low() : low;
            double to = Double.isNaN(high) ? own.high() : high;
            if (from < to) {
                return new Scale(from, to, own.log());
            }
            return Double.isNaN(high)
                    ? new Scale(from, own.log() ? 10 * from : from + Math.max(1, Math.abs(from)), own.log())
                    : new Scale(own.log() ? to / 10 : to - Math.max(1, Math.abs(to)), to, own.log());
        }
    }
}
