package org.laddermc.analysis;

import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Counter;

/** A booked sum of weights, such as that of the events that pass a cut. */
public final class Tally extends Booked<Counter> {
    Tally(String path, @Nullable Plot plot, double[] weights) {
        super(path, plot, Counter.class, new Counter(weights.length), weights);
    }

    /** Adds the event. */
    public void fill() {
        sums.fill(weights);
    }
}
