package org.laddermc.pdf.internal.grid;

/**
 * The stretch between knots {@code index} and {@code index + 1} of an {@link Axis}, with the weights that four knots
 * have in it: the one before, its own two, and the one after.
 *
 * <p>The curve is the cubic Hermite spline whose slope at a knot is the mean of the secants on both sides, or the one
 * secant at the edge of a subgrid. It is linear in the values, so the weights serve every flavour.
 */
public final class Interval {
    private final int index;
    private final double start;
    private final double inverseWidth;
    // The slopes at the two ends, as multiples of the steps of the value over the intervals before, here and after.
    private final double lowFromBefore;
    private final double lowFromHere;
    private final double highFromHere;
    private final double highFromAfter;

    /** A neighbour's width is zero where there is none; with neither, the curve is a straight line. */
    Interval(int index, double start, double width, double widthBefore, double widthAfter) {
        this.index = index;
        this.start = start;
        inverseWidth = 1 / width;
        lowFromBefore = widthBefore > 0 ? 0.5 * width / widthBefore : 0;
        lowFromHere = widthBefore > 0 ? 0.5 : 1;
        highFromHere = widthAfter > 0 ? 0.5 : 1;
        highFromAfter = widthAfter > 0 ? 0.5 * width / widthAfter : 0;
    }

    /** Returns the index of the lower knot. */
    public int index() {
        return index;
    }

    /** Returns how far along the interval a coordinate of the axis lies, from 0 to 1. */
    public double fraction(double coordinate) {
        return (coordinate - start) * inverseWidth;
    }

    /** Interpolates the four values that start at {@code first}, the knot before the interval. */
    public double interpolate(double t, double[] values, int first) {
        return before(t) * values[first]
                + low(t) * values[first + 1]
                + high(t) * values[first + 2]
                + after(t) * values[first + 3];
    }

    boolean isStraight() {
        return lowFromHere == 1 && highFromHere == 1;
    }

    double before(double t) {
        return -lowFromBefore * lowSlope(t);
    }

    double low(double t) {
        return (1 + 2 * t) * ((1 - t) * (1 - t))
                + (lowFromBefore - lowFromHere) * lowSlope(t)
                - highFromHere * highSlope(t);
    }

    double high(double t) {
        return (3 - 2 * t) * (t * t) + lowFromHere * lowSlope(t) + (highFromHere - highFromAfter) * highSlope(t);
    }

    double after(double t) {
        return highFromAfter * highSlope(t);
    }

    private static double lowSlope(double t) {
        return t * ((1 - t) * (1 - t));
    }

    private static double highSlope(double t) {
        return (t - 1) * (t * t);
    }
}
