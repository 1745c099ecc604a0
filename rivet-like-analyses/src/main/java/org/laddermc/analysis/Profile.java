package org.laddermc.analysis;

import org.laddermc.histo.Axis;
import org.laddermc.histo.Profile1D;

/** A booked mean of one quantity in bins of another. */
public final class Profile extends Booked<Profile1D> {
    Profile(String path, Plot plot, Axis axis, double[] weights) {
        super(path, plot, Profile1D.class, new Profile1D(axis, weights.length), weights);
    }

    /** Adds the event's {@code value} to the mean at {@code x}. */
    public void fill(double x, double value) {
        sums.fill(x, value, weights);
    }
}
