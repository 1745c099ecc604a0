package org.laddermc.gen.internal.ladder;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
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
    private double position;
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
        position = densities.grid().position(r);
        flavour(flavour);
    }

    /** Goes on from the parent of the last trial, which has this flavour. */
    void toParent(int flavour) {
        r = trial.parent().r();
        position = densities.grid().position(r);
        flavour(flavour);
    }

    private void flavour(int flavour) {
        slot = LadderDensities.slot(flavour);
        column = tables.column(slot, position);
        lastCell = densities.firstCell(slot);
    }

    /** Goes down to the next trial. Returns false if the parton reaches the floor or its threshold first. */
    boolean next(RandomStream random) {
        int last = lastCell;
        if (cell < last || (cell == last && across <= 0)) {
            return false;
        }
        double left = random.exponential();
        int at = cell;
        double trials = PackedBounds.trials(column, at);
        // The trials that are expected between the cell's lower end and the next trial.
        double below = trials * across - left;
        while (below <= 0 && at > last) {
            trials = PackedBounds.trials(column, --at);
            below += trials;
        }
        cell = at;
        across = below > 0 ? below / trials : 0;
        mu2 = densities.scale2(at, across);
        return below > 0;
    }

    /** Draws a splitting and its z at the present scale. Returns null for one outside the phase space. */
    @Nullable
    Branching draw(RandomStream random) {
        return at(random.uniform(), random.uniform(), 0);
    }

    /** As {@link #draw}, given its two uniform numbers, but null too unless the acceptance exceeds {@code least}. */
    @Nullable
    Branching at(double forBin, double forZ, double least) {
        return in(packing.bin(column, cell, forBin), forZ, least);
    }

    /** As {@link #at}, in a given bin of the bounds. */
    @Nullable
    Branching in(int bin, double forZ, double least) {
        int edge = PackedBounds.edge(bin);
        double low = packing.s(column, edge);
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
        return branching(BoundsColumn.splitting(slot, bin), z, s * s, volume / expected(bin), least);
    }

    /** Returns the branching with a given z at the present scale. Its acceptance is its rate, dP/(d ln μ² dz). */
    @Nullable
    Branching with(boolean emitsGluon, double z) {
        return branching(Splitting.of(slot == LadderDensities.GLUON, emitsGluon), z, (1 - z) / z, 1, 0);
    }

    /** The acceptance is the rate times {@code perRate}; {@code odds} is (1−z)/z. */
    private @Nullable Branching branching(Splitting splitting, double z, double odds, double perRate, double least) {
        double kt2 = mu2 * odds * odds * z;
        double parentR = (r - odds) * z;
        if (parentR <= LadderDensities.MIN_R || z == 1 || (kt2 <= ktCut2 && splitting.emitsGluon())) {
            return null;
        }
        int parentSlot = BoundsColumn.parentSlot(slot, splitting.emitsGluon());
        double parentDensity = densities.value(parentSlot, densities.grid().position(parentR), cell, across);
        double scale2 = tables.couplingScale2(splitting, kt2, mu2);
        double a = coupling.at(scale2);
        double acceptance =
                a * parentDensity * (splitting.kernel(z) * (perRate / densities.value(slot, position, cell, across)));
        if (acceptance <= least) {
            return null;
        }
        trial.parent().set(parentSlot, parentR, r, cell, across, parentDensity);
        return trial.set(splitting, z, mu2, kt2, scale2, a, acceptance);
    }

    /** Returns the mean number of trials in a bin of the present cell. */
    double expected(int bin) {
        return packing.trials(column, cell, bin);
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
        CouplingForecast forecast = tables.forecast(slot, position);
        weights.stretch(forecast, top, bottom);
        for (int pass = 0; pass < CouplingWeights.PASSES; pass++) {
            scale(0, top);
            while (next(spare) && t() > bottom) {
                int bin = packing.bin(column, cell, spare.uniform());
                if (in(bin, spare.uniform(), 0) == null) {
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
