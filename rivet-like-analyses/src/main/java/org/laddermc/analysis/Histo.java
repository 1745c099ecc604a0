package org.laddermc.analysis;

import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.fills.WeightRows;

/** A booked histogram of one variable. */
public final class Histo extends Booked<Histogram1D> {
    Histo(String path, @Nullable Plot plot, Axis axis, WeightRows weights) {
        super(path, plot, Histogram1D.class, new Histogram1D(axis, weights.streams()), weights);
    }

    /** Adds the event at {@code x}. */
    public void fill(double x) {
        add(x, 0, 1);
    }

    /** Adds the event at {@code x}, with its weights multiplied by a factor. */
    public void fill(double x, double factor) {
        add(x, 0, factor);
    }
}
