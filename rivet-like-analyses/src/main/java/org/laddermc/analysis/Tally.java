package org.laddermc.analysis;

import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Counter;
import org.laddermc.histo.fills.WeightRows;

/** A booked sum of weights, such as that of the events that pass a cut. */
public final class Tally extends Booked<Counter> {
    Tally(String path, @Nullable Plot plot, WeightRows weights) {
        super(path, plot, Counter.class, new Counter(weights.streams()), weights);
    }

    /** Adds the event. */
    public void fill() {
        add(0, 0, 1);
    }
}
