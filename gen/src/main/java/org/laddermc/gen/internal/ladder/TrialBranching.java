package org.laddermc.gen.internal.ladder;

import static org.laddermc.gen.internal.ladder.LadderDensities.GLUON;
import static org.laddermc.gen.internal.ladder.LadderDensities.MIN_R;
import static org.laddermc.gen.internal.ladder.LadderDensities.QUARKS;

import org.laddermc.gen.internal.sampling.RandomStream;

/**
 * The trials of the veto algorithm for one parton of a proton, in falling μ². They come at the rate of the
 * {@link BoundsColumn}; accepting each with its {@link #chance} leaves
 * dP = αs/2π · dμ²/μ² · dz · P(z) · x'f_parent(x', μ²)/xf(x, μ²), with x' = x/z.
 */
final class TrialBranching {
    private final LadderDensities densities;
    private final LadderTables tables;
    private final LadderCoupling coupling;
    private final double ktCut2;

    private int slot;
    private double r;
    private double position;
    private BoundsColumn column;
    private int cell;
    private double across;

    private Splitting splitting = Splitting.Q_QG;
    private double mu2;
    private double z;
    private double kt2;
    private double parentR;
    private int parentSlot;
    private double parentPosition;
    private double parentDensity;
    private double chance;

    TrialBranching(LadderTables tables) {
        densities = tables.densities();
        this.tables = tables;
        coupling = tables.coupling();
        ktCut2 = tables.ktCut2();
        column = tables.column(0, 0);
    }

    /** Sets the scale from which trials go down, as μ² and its logarithm. */
    void scale(double scale2, double logScale2) {
        mu2 = scale2;
        cell = densities.cell(logScale2);
        across = densities.across(cell, logScale2);
    }

    /** Sets the parton that is to branch. */
    void parton(int id, double x) {
        slot = LadderDensities.slot(id);
        r = (1 - x) / x;
        position = densities.grid().position(r);
        column = tables.column(slot, position);
    }

    /** Goes down to the next trial. Returns false if the parton reaches the floor or its threshold first. */
    boolean next(RandomStream random) {
        int last = densities.firstCell(slot);
        if (cell < last || (cell == last && across <= 0)) {
            return false;
        }
        double left = random.exponential();
        int at = cell;
        double trials = column.trials(at);
        // The trials that are expected between the cell's lower end and the next trial.
        double below = trials * across - left;
        while (below <= 0 && at > last) {
            trials = column.trials(--at);
            below += trials;
        }
        cell = at;
        across = below > 0 ? below / trials : 0;
        mu2 = densities.scale2(at, across);
        return below > 0;
    }

    /** Draws the splitting and z of the trial that {@link #next} came down to. */
    void choose(RandomStream random) {
        int bin = column.bin(cell, (int) (random.uniform() * BoundsColumn.STEPS));
        double width = column.width(bin);
        double s = column.low(bin) + width * random.uniform();
        double odds = s * s;
        splitting = BoundsColumn.splitting(slot, bin);
        z = 1 / (1 + odds);
        kt2 = mu2 * odds * odds * z;
        parentR = (r - odds) * z;
        if (parentR <= MIN_R || z == 1 || (kt2 <= ktCut2 && splitting.emitsGluon())) {
            chance = 0;
            return;
        }
        parentPosition = densities.grid().position(parentR);
        parentSlot = BoundsColumn.parentOfBin(slot, bin);
        parentDensity = densities.value(parentSlot, parentPosition, cell, across);
        chance = coupling.at(couplingScale2())
                * BoundsColumn.kernel(splitting, s, z)
                * parentDensity
                * (width * densities.width(cell))
                / (densities.value(slot, position, cell, across) * column.integral(cell, bin));
    }

    /** Returns the parent's x·f at x'/g over that at x', for a trial that has a chance and for 1 ≤ g ≤ 1/z. */
    double parentGain(double g) {
        double lowered = Math.min(g * (1 + parentR) - 1, r);
        return densities.value(parentSlot, densities.grid().position(lowered), cell, across) / parentDensity;
    }

    /** Draws the quark from which a q → gq trial comes. */
    int parentQuark(RandomStream random) {

        while (true) {
            double left = random.uniform() * densities.value(QUARKS, parentPosition, cell, across);
            for (int quark = 0; quark < QUARKS; quark++) {
                if (quark != GLUON && cell >= densities.firstCell(quark)) {
                    left -= densities.value(quark, parentPosition, cell, across);
                    if (left < 0) {
                        return quark - GLUON;
                    }
                }
            }
        }
    }

    /** Returns the ratio of the branching density to its bound. */
    double chance() {
        return chance;
    }

    Splitting splitting() {
        return splitting;
    }

    double couplingScale2() {
        return tables.couplingScale2(splitting, kt2, mu2);
    }

    double z() {
        return z;
    }

    double kt2() {
        return kt2;
    }

    double mu2() {
        return mu2;
    }

    double t() {
        return densities.node(cell) + across * densities.width(cell);
    }
}
