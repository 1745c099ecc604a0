package org.laddermc.analysis;

import org.laddermc.histo.Axis;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.fills.FillValues;
import org.laddermc.histo.fills.WeightRows;

/** A booked mean of one quantity in bins of another. */
public final class Profile extends Booked<Profile1D> {
    Profile(String path, Plot plot, Axis axis, WeightRows weights) {
        super(path, plot, Profile1D.class, new Profile1D(axis, weights.streams()), weights);
    }

    /** Adds the event's {@code value} to the mean at {@code x}. */
    public void fill(double x, double value) {
        FillValues.checkMeasured(value);
        add(x, value, 1);
    }
}
