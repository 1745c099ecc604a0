package org.laddermc.histo;

import java.util.List;

/** A histogram of one variable. Its cells are numbered as its axis' bins, and keep Σw, Σw², Σwx and Σwx². */
public final class Histogram1D extends Binned {
    private final Axis axis;

    /** Creates an unfilled histogram. */
    public Histogram1D(Axis axis, int streams) {
        super(List.of(axis), 4, streams);
        this.axis = axis;
    }

    /** Returns the axis. */
    public Axis axis() {
        return axis;
    }

    /** Adds one weight to each stream at {@code x}. */
    public void fill(double x, double[] weights) {
        fill(x, weights, 1);
    }

    /** Adds one weight, multiplied by a factor, to each stream at {@code x}. */
    public void fill(double x, double[] weights, double factor) {
        accumulate(count(axis.find(x), weights, factor), 2, weights, factor, x);
    }

    @Override
    public Histogram1D empty(int streams) {
        return new Histogram1D(axis, streams);
    }
}
