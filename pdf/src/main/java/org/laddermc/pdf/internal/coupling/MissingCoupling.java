package org.laddermc.pdf.internal.coupling;

import org.laddermc.pdf.internal.grid.Metadata;

/** Stands in for the coupling of a set that has none. Its densities can be used all the same. */
record MissingCoupling(Metadata info) implements Coupling {
    @Override
    public double alphaS(double q2) {
        throw info.error("AlphaS_Type", "is missing, so the set has no strong coupling");
    }
}
