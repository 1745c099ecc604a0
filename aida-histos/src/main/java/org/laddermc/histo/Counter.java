package org.laddermc.histo;

import java.util.List;

/** A sum of weights with no axis. Its one cell has number 0. */
public final class Counter extends Binned {
    /** Creates an unfilled counter. */
    public Counter(int streams) {
        super(List.of(), 2, streams);
    }

    /** Adds one weight to each stream. */
    public void fill(double[] weights) {
        count(0, weights, 1);
    }

    /** Adds one weight, multiplied by a factor, to each stream. */
    public void fill(double[] weights, double factor) {
        count(0, weights, factor);
    }

    @Override
    public Counter empty(int streams) {
        return new Counter(streams);
    }
}
