package org.laddermc.gen.internal.ladder;

/**
 * Nodes that divide each factor of two into equal steps. They are close to logarithmic, and a number's place among
 * them can be read from its bits, with no logarithm.
 */
final class OctaveGrid {
    /** The number of steps to the octave. */
    static final int STEPS = 8;

    private static final int SHIFT = 52 - Integer.numberOfTrailingZeros(STEPS);
    private static final long WITHIN = (1L << SHIFT) - 1;

    /** From this number to the next node the distance is 1. */
    private static final long BASE = Double.doubleToRawLongBits(STEPS);

    private final int origin;
    private final int size;

    /** Covers [low, high]. */
    OctaveGrid(double low, double high) {
        origin = leading(Math.scalb(1.0, Math.getExponent(low)));
        size = (Math.getExponent(high) + 1 - Math.getExponent(low)) * STEPS + 1;
    }

    private static int leading(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> SHIFT);
    }

    int size() {
        return size;
    }

    double node(int index) {
        return Double.longBitsToDouble((long) (origin + index) << SHIFT);
    }

    /** Returns the node at or below a value. */
    int below(double value) {
        return leading(value) - origin;
    }

    /** Returns a value's share of the way from the node below it to the next. */
    static double share(double value) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(value) & WITHIN) | BASE) - STEPS;
    }
}
