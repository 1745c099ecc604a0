package org.laddermc.analysis;

import org.laddermc.histo.Axis;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.fills.WeightRows;

/** A booked histogram of two variables. */
public final class Histo2D extends Booked<Histogram2D> {
    Histo2D(String path, Plot plot, Axis x, Axis y, WeightRows weights) {
        super(path, plot, Histogram2D.class, new Histogram2D(x, y, weights.streams()), weights);
    }

    /** Adds the event at {@code (x, y)}. */
    public void fill(double x, double y) {
        add(x, y, 1);
    }
}
