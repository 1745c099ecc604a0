package org.laddermc.gen.internal.ladder;

/**
 * Moves the densities of a rung whose pT exceeds the boson's mass to the scale pT. The ladder takes none above that
 * mass, and at large x they fall with the scale, so without this the rate above 1 TeV would be 1.7 times as high. The
 * factor is 1 + O(αs), and is held to 1 at most.
 *
 * @param own the {@link LadderTables#farDensities} of the rung's beam
 * @param other those of the other beam
 */
record HardScale(LadderDensities own, LadderDensities other) {
    /**
     * Returns the chance to keep a rung.
     *
     * @param t ln ŝ
     * @param otherParton the flavour that the other beam supplies, at the fraction {@code otherX}
     */
    double kept(Branching.Parent parent, double pt2, double t, int otherParton, double otherX) {
        double high = Math.log(pt2);
        double kept = growth(own, parent.slot(), parent.r(), t, high)
                * growth(other, LadderDensities.slot(otherParton), (1 - otherX) / otherX, t, high);
        return kept < 1 ? kept : 1;
    }

    private static double growth(LadderDensities densities, int slot, double r, double low, double high) {
        return at(densities, slot, r, high) / at(densities, slot, r, low);
    }

    private static double at(LadderDensities densities, int slot, double r, double t) {
        LadderDensities.Slice slice = densities.at(t);
        return densities.value(slot, r, slice.cell(), Math.min(slice.across(), 1));
    }
}
