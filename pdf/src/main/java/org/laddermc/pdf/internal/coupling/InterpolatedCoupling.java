package org.laddermc.pdf.internal.coupling;

import java.util.Arrays;
import org.laddermc.pdf.internal.grid.Axis;
import org.laddermc.pdf.internal.grid.GridTable;
import org.laddermc.pdf.internal.grid.Interpolation;
import org.laddermc.pdf.internal.grid.Interval;
import org.laddermc.pdf.internal.grid.Metadata;

/** αs from a table: cubic in ln Q² within it, a power law below it and constant above it. */
final class InterpolatedCoupling implements Coupling {
    private final Axis axis;
    // With a zero at each end, where the interpolation has a weight of zero.
    private final double[] padded;
    private final double lowest;
    private final double lowPower;

    /** A repeated knot is a threshold, where αs may jump; the first and the last knot may be one too. */
    InterpolatedCoupling(double[] q2, double[] values) {
        double[] knots = trimmed(q2, q2);
        double[] kept = trimmed(values, q2);
        axis = new Axis(knots, Interpolation.LOGCUBIC);
        padded = new double[kept.length + 2];
        System.arraycopy(kept, 0, padded, 1, kept.length);
        lowest = values[0];
        lowPower = Math.log(kept[1] / lowest) / Math.log(knots[1] / knots[0]);
    }

    static InterpolatedCoupling of(Metadata info) {
        double[] q = info.numbers("AlphaS_Qs");
        double[] values = info.numbers("AlphaS_Vals");
        if (q.length != values.length) {
            throw info.error("AlphaS_Vals", "has " + values.length + " entries, but AlphaS_Qs has " + q.length);
        }
        String fault = Axis.fault(trimmed(q, q), true);
        if (!fault.isEmpty()) {
            throw info.error("AlphaS_Qs", fault);
        }
        for (double value : values) {
            if (value <= 0) {
                throw info.error("AlphaS_Vals", "must be positive, but one is " + value);
            }
        }
        return new InterpolatedCoupling(GridTable.squares(q), values);
    }

    @Override
    public double alphaS(double q2) {
        if (!(q2 >= axis.min())) {
            return lowest * Math.pow(q2 / axis.min(), lowPower);
        }
        if (q2 > axis.max()) {
            return padded[padded.length - 2];
        }
        Interval interval = axis.interval(q2);
        return interval.interpolate(interval.fraction(axis.coordinate(q2)), padded, interval.index());
    }

    /** Drops the entries of a repeated first or last knot that lie outside the table. */
    private static double[] trimmed(double[] entries, double[] knots) {
        int size = knots.length;
        int from = size > 2 && knots[0] == knots[1] ? 1 : 0;
        int to = size > 2 && knots[size - 1] == knots[size - 2] ? size - 1 : size;
        return Arrays.copyOfRange(entries, from, to);
    }
}
