package org.laddermc.gen.internal.ladder;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.process.Jumpless;
import org.laddermc.gen.process.RandomStream;

/**
 * One parton on its way down in μ². Its trials come at the rate of the {@link BoundsColumn}; accepting each with its
 * probability leaves dP = αs/2π · dμ²/μ² · dz · P(z) · x'f_parent(x', μ²)/xf(x, μ²), with x' = x/z. Its state is a
 * flavour, an x and a scale, and is whole at any time.
 */
final class Descent {
    private final LadderDensities densities;
    private final LadderTables tables;
    private final LadderCoupling coupling;
    private final double ktCut2;
    private final PackedBounds packing;
    private final Branching trial;

    private int slot;
    private double r;
    private long[] column;
    private int lastCell;
    private int cell;
    private double across;
    private double mu2;

    /** Starts at the floor, where there are no trials. */
    Descent(LadderTables tables) {
        densities = tables.densities();
        this.tables = tables;
        coupling = tables.coupling();
        ktCut2 = tables.ktCut2();
        packing = tables.packing();
        trial = new Branching(densities);
        column = tables.column(0, 0);
    }

    /** Sets the scale from which trials go down, as μ² and its logarithm. */
    void scale(double scale2, double logScale2) {
        mu2 = scale2;
        cell = densities.cell(logScale2);
        across = densities.across(cell, logScale2);
    }

    /** Sets the parton that is to branch, by its {@link Beam#flavour}. */
    void parton(int flavour, double x) {
        r = (1 - x) / x;
        flavour(flavour);
    }

    /** Goes on from the parent of the last trial, which has this flavour. */
    void toParent(int flavour) {
        r = trial.parent().r();
        flavour(flavour);
    }

    private void flavour(int flavour) {
        slot = LadderDensities.slot(flavour);
        column = tables.column(slot, densities.grid().below(r));
        lastCell = densities.firstCell(slot);
    }

    /** Goes down to the next trial. Returns false if the parton reaches the floor or its threshold first. */
    boolean next(RandomStream random) {
        if (cell < lastCell || across < 0) {
            return false;
        }
        double below = packing.start(column, cell)
                + across * packing.size(column, cell)
                - random.exponential() * PackedBounds.stepsPerTrial(column);
        if (below <= 0) {
            moveTo(lastCell, 0);
            return false;
        }
        int found = packing.cell(column, Math.min((int) below, PackedBounds.STEPS - 1));
        moveTo(found, (below - packing.start(column, found)) / packing.size(column, found));
        return true;
    }

    private void moveTo(int newCell, double share) {
        cell = newCell;
        across = share;
        mu2 = densities.scale2(newCell, share);
    }

    /** Draws a splitting and its z at the present scale. Returns null for one outside the phase space. */
    @Nullable
    Branching draw(RandomStream random) {
        // The leading bits of one number pick the bin, and its other 38 the place in the bin.
        double steps = random.uniform() * PackedBounds.STEPS;
        int step = (int) steps;
        return in(packing.bin(column, cell, step), steps - step);
    }

    /** As {@link #draw}, in a given bin of the bounds and given a uniform number. */
    @Nullable
    Branching in(int bin, double forZ) {
        int edge = PackedBounds.edge(bin);
        int emitsQuark = PackedBounds.emitsQuark(bin);
        double low = Jumpless.max(packing.s(column, edge), (1 - emitsQuark) * tables.leastS(cell + 1));
        double width = packing.s(column, edge + 1) - low;
        double bend = packing.bend(column, edge);
        // With s as a fraction, the two divisions need not wait for each other.
        double under = 1 + bend * (1 - forZ);
        double over = low * under + width * forZ;
        double z = under * under / (under * under + over * over);
        double squeeze = 1 / under;
        double s = over * squeeze;
        double volume =
                BoundsColumn.jacobian(s, z) * (width * (1 + bend) * densities.width(cell)) * (squeeze * squeeze);
        double perTrial = PackedBounds.stepsPerTrial(column) / packing.steps(column, cell, bin);
        return branching(emitsQuark, z, s * s, volume * perTrial);
    }

    /** Returns the branching with a given z at the present scale. Its acceptance is its rate, dP/(d ln μ² dz). */
    @Nullable
    Branching with(boolean emitsGluon, double z) {
        return branching(emitsGluon ? 0 : 1, z, (1 - z) / z, 1);
    }

    /** The acceptance is the rate times {@code perRate}; {@code odds} is (1−z)/z, and {@code emitsQuark} 0 or 1. */
    private @Nullable Branching branching(int emitsQuark, double z, double odds, double perRate) {
        double kt2 = mu2 * odds * odds * z;
        double parentR = (r - odds) * z;
        if (parentR <= LadderDensities.MIN_R || z == 1 || (Jumpless.below(ktCut2, kt2) | emitsQuark) == 0) {
            return null;
        }
        Splitting splitting = LadderDensities.splitting(slot, emitsQuark);
        int parentSlot = LadderDensities.parentSlot(slot, emitsQuark);
        double parentDensity = densities.value(parentSlot, parentR, cell, across);
        double scale2 = tables.couplingScale2(splitting, kt2, mu2);
        double a = coupling.at(scale2);
        double acceptance =
                a * parentDensity * (splitting.kernel(z) * (perRate / densities.value(slot, r, cell, across)));
        trial.parent().set(parentSlot, parentR, r, cell, across, parentDensity);
        return trial.set(splitting, z, mu2, kt2, scale2, a, acceptance);
    }

    /** Returns the mean number of trials in a bin of the present cell. */
    double expected(int bin) {
        return packing.steps(column, cell, bin) / PackedBounds.stepsPerTrial(column);
    }

    /**
     * Tries the parton's way from t = {@code top} down to {@code bottom} again, for the weights of other couplings.
     *
     * @param acceptance gives the probability with which the ladder would have kept a trial
     */
    void retry(
            double top,
            double bottom,
            ToDoubleFunction<Branching> acceptance,
            CouplingWeights weights,
            RandomStream spare) {
        CouplingForecast forecast = tables.forecast(slot, densities.grid().below(r));
        weights.stretch(forecast, top, bottom);
        for (int pass = 0; pass < CouplingWeights.PASSES; pass++) {
            scale(0, top);
            while (next(spare) && t() > bottom) {
                int bin = packing.bin(column, cell, (int) (PackedBounds.STEPS * spare.uniform()));
                if (in(bin, spare.uniform()) == null) {
                    weights.trial(forecast, cell, bin, 0, 0);
                } else {
                    weights.trial(forecast, cell, bin, trial.couplingScale2(), acceptance.applyAsDouble(trial));
                }
            }
        }
    }

    double mu2() {
        return mu2;
    }

    double t() {
        return densities.node(cell) + across * densities.width(cell);
    }
}
