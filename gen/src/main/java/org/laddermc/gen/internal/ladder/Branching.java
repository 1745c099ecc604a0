package org.laddermc.gen.internal.ladder;

import org.laddermc.event.Pdg;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Jumpless;
import org.laddermc.gen.process.RandomStream;

/** A trial of the veto algorithm that has some probability of being accepted. One object serves trial after trial. */
final class Branching {
    private final Parent parent;
    private Splitting splitting = Splitting.Q_QG;
    private double z;
    private double mu2;
    private double kt2;
    private double couplingScale2;
    private double coupling;
    private double acceptance;

    Branching(LadderDensities table) {
        parent = new Parent(table);
    }

    /**
     * Makes it another trial.
     *
     * @param couplingScale2 the scale squared at which it takes αs
     * @param coupling αs/2π there
     * @param acceptance the ratio of the branching density to its bound
     */
    Branching set(
            Splitting splitting,
            double z,
            double mu2,
            double kt2,
            double couplingScale2,
            double coupling,
            double acceptance) {
        this.splitting = splitting;
        this.z = z;
        this.mu2 = mu2;
        this.kt2 = kt2;
        this.couplingScale2 = couplingScale2;
        this.coupling = coupling;
        this.acceptance = acceptance;
        return this;
    }

    Splitting splitting() {
        return splitting;
    }

    double z() {
        return z;
    }

    double mu2() {
        return mu2;
    }

    double kt2() {
        return kt2;
    }

    double couplingScale2() {
        return couplingScale2;
    }

    double coupling() {
        return coupling;
    }

    double acceptance() {
        return acceptance;
    }

    Parent parent() {
        return parent;
    }

    /** Returns the PDG code of the parton from which a daughter of this hadron comes. */
    int parentOf(int daughter, Beam beam, RandomStream random) {
        if (splitting.emitsGluon()) {
            return daughter;
        }
        return splitting == Splitting.G_QQ ? Pdg.GLUON : beam.flavour(parent.quark(random));
    }

    /** The place in the {@link LadderDensities} where the parent's density was taken. */
    static final class Parent {
        private static final int[] LIKELIEST_FIRST = {2, 1, -1, -2, 3, -3, 4, -4, 5, -5};

        private final LadderDensities table;
        private int slot;
        private double r;
        private double daughterR;
        private int cell;
        private double across;
        private double density;

        private Parent(LadderDensities table) {
            this.table = table;
        }

        /**
         * Moves it.
         *
         * @param r (1−x')/x'
         * @param daughterR the same for the daughter's x
         * @param density x'f(x') there
         */
        void set(int slot, double r, double daughterR, int cell, double across, double density) {
            this.slot = slot;
            this.r = r;
            this.daughterR = daughterR;
            this.cell = cell;
            this.across = across;
            this.density = density;
        }

        int slot() {
            return slot;
        }

        double r() {
            return r;
        }

        /** Returns x·f at x'/g over that at x', for 1 ≤ g ≤ 1/z. */
        double gain(double g) {
            double lowered = Jumpless.min(g * (1 + r) - 1, daughterR);
            return table.value(slot, lowered, cell, across) / density;
        }

        /** Draws the quark from which a q → gq comes. */
        int quark(RandomStream random) {
            while (true) {
                double left = random.uniform() * density;
                for (int quark : LIKELIEST_FIRST) {
                    if (cell >= table.firstCell(LadderDensities.slot(quark))) {
                        left -= table.value(LadderDensities.slot(quark), r, cell, across);
                        if (left < 0) {
                            return quark;
                        }
                    }
                }
            }
        }
    }
}
