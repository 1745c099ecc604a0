package org.laddermc.analysis;

import org.laddermc.histo.Axis;
import org.laddermc.histo.Histogram2D;

/** A booked histogram of two variables. */
public final class Histo2D extends Booked<Histogram2D> {
    Histo2D(String path, Plot plot, Axis x, Axis y, double[] weights) {
        super(path, plot, Histogram2D.class, new Histogram2D(x, y, weights.length), weights);
    }

    /** Adds the event at {@code (x, y)}. */
    public void fill(double x, double y) {
        sums.fill(x, y, weights);
    }
}
