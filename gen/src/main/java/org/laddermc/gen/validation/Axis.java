package org.laddermc.gen.validation;

/** Equal bins from {@code min} to {@code max}. */
public record Axis(String label, int bins, double min, double max) {
    /** Returns the lower edge of a bin; that of the bin after the last is the end of the axis. */
    public double edge(int bin) {
        return min + bin * width();
    }

    double width() {
        return (max - min) / bins;
    }

    /** Returns the bin of a value. A value outside goes to the nearest bin. */
    int bin(double value) {
        return Math.max(0, Math.min(bins - 1, (int) ((value - min) / width())));
    }
}
