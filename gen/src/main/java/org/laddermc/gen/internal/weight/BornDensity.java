package org.laddermc.gen.internal.weight;

import org.laddermc.gen.internal.sampling.SignedChoice;

/** A process' density of Born points with its NLO terms. It remembers the last point, and belongs to one thread. */
public interface BornDensity {
    /** Moves to a point of the unit square, and returns the density in pb there, summed over flavours without signs. */
    double at(double[] unit);

    /** Returns the factor by which {@link #at} favoured the last point. */
    default double bias() {
        return 1;
    }

    /** Returns the parts of the flavours in the density at the last point, if that was not 0. */
    SignedChoice terms();

    /** Picks the flavours at the last point, and returns the sign of their density. */
    double pickFlavours(double uniform);

    /** Returns the logarithm of the hard scale squared. */
    double t();

    /** Returns what a variation does to the last point, with the picked flavours. */
    Change change(Inputs varied);

    /**
     * The factors of a variation.
     *
     * @param density on the Born density
     * @param delta on each δ, for the change in the rate of the rungs that have one
     */
    record Change(double density, double delta) {}
}
