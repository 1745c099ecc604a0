package org.laddermc.gen.validation;

/** The sums that one batch of events collects, in numbered slots, and the range of one quantity. */
final class BatchSums {
    private final double[] sums;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    BatchSums(int slots) {
        sums = new double[slots];
    }

    void add(int slot, double value) {
        sums[slot] += value;
    }

    /** Adds to a histogram whose bins take the slots from {@code first} on. */
    void add(int first, Axis axis, double position, double weight) {
        sums[first + axis.bin(position)] += weight / axis.width();
    }

    /** Widens the range to hold a value. */
    void span(double value) {
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    double sum(int slot) {
        return sums[slot];
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }
}
