package org.laddermc.gen.internal.ladder;

import org.laddermc.event.Pdg;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.RandomStream;

/**
 * A trial of the veto algorithm that has some probability of being accepted.
 *
 * @param couplingScale2 the scale squared at which it takes αs
 * @param coupling αs/2π there
 * @param acceptance the ratio of the branching density to its bound
 * @param parent where the parent's density was taken
 */
record Branching(
        Splitting splitting,
        double z,
        double mu2,
        double kt2,
        double couplingScale2,
        double coupling,
        double acceptance,
        Parent parent) {
    /** Returns the PDG code of the parton from which a daughter of this hadron comes. */
    int parentOf(int daughter, Beam beam, RandomStream random) {
        if (splitting.emitsGluon()) {
            return daughter;
        }
        return splitting == Splitting.G_QQ ? Pdg.GLUON : beam.flavour(parent.quark(random));
    }

    /**
     * A place in the {@link LadderDensities}.
     *
     * @param r (1−x')/x'
     * @param daughterR the same for the daughter's x
     * @param density x'f(x') there
     */
    record Parent(
            LadderDensities table, int slot, double r, double daughterR, int cell, double across, double density) {
        private static final int[] LIKELIEST_FIRST = {2, 1, -1, -2, 3, -3, 4, -4, 5, -5};

        /** Returns x·f at x'/g over that at x', for 1 ≤ g ≤ 1/z. */
        double gain(double g) {
            double lowered = Math.min(g * (1 + r) - 1, daughterR);
            return table.value(slot, table.grid().position(lowered), cell, across) / density;
        }

        /** Draws the quark from which a q → gq comes. */
        int quark(RandomStream random) {
            double position = table.grid().position(r);
            while (true) {
                double left = random.uniform() * density;
                for (int quark : LIKELIEST_FIRST) {
                    if (cell >= table.firstCell(LadderDensities.slot(quark))) {
                        left -= table.value(LadderDensities.slot(quark), position, cell, across);
                        if (left < 0) {
                            return quark;
                        }
                    }
                }
            }
        }
    }
}
