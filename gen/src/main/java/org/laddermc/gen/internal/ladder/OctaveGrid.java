package org.laddermc.gen.internal.ladder;

/**
 * Nodes that divide each factor of two into equal steps. They are close to logarithmic, and a number's place among
 * them can be read from its bits, with no logarithm.
 */
final class OctaveGrid {
    private final long origin;
    private final int shift;
    private final double step;
    private final int size;

    /** Covers [low, high] with 2^bits steps to the octave. */
    OctaveGrid(double low, double high, int bits) {
        origin = Double.doubleToRawLongBits(Math.scalb(1.0, Math.getExponent(low)));
        shift = 52 - bits;
        step = Math.scalb(1.0, -shift);
        size = ((Math.getExponent(high) + 1 - Math.getExponent(low)) << bits) + 1;
    }

    int size() {
        return size;
    }

    double node(int index) {
        return Double.longBitsToDouble(origin + ((long) index << shift));
    }

    /** Returns the node below a value plus the value's share of the way to the next. */
    double position(double value) {
        return (Double.doubleToRawLongBits(value) - origin) * step;
    }
}
