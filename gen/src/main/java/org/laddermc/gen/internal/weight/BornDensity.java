package org.laddermc.gen.internal.weight;

/** A process' density of Born points with its NLO terms. It remembers the last point, and belongs to one thread. */
public interface BornDensity {
    /** Moves to a point of the unit square, and returns the density in pb there, summed over flavours without signs. */
    double at(double[] unit);

    /** Picks the flavours at the last point, and returns the sign of their density. */
    double pickFlavours(double uniform);

    /** Returns the logarithm of the hard scale squared. */
    double t();

    /** Returns a variation's density over the nominal one, for the picked flavours. */
    double ratio(Inputs varied);

    /** Returns the factor by which a variation's coupling changes each δ. */
    double deltaRatio(Inputs varied);
}
