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

    private int slot;
    private double r;
    private double position;
    private BoundsColumn column;
    private int cell;
    private double across;
    private double mu2;

    /** Starts at the floor, where there are no trials. */
    Descent(LadderTables tables) {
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

    /** Sets the parton that is to branch, by its {@link Beam#flavour}. */
    void parton(int flavour, double x) {
        slot = LadderDensities.slot(flavour);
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

    /** Draws a splitting and its z at the present scale. Returns null for one outside the phase space. */
    @Nullable
    Branching draw(RandomStream random) {
        return at(random.uniform(), random.uniform(), 0);
    }

    /** As {@link #draw}, given its two uniform numbers, but null too unless the acceptance exceeds {@code least}. */
    @Nullable
    Branching at(double forBin, double forZ, double least) {
        return in(column.bin(cell, forBin), forZ, least);
    }

    /** As {@link #at}, in a given bin of the bounds. */
    @Nullable
    Branching in(int bin, double forZ, double least) {
        double bend = column.bend(bin);
        double squeeze = 1 / (1 + bend * (1 - forZ));
        double width = column.width(bin) * squeeze;
        double s = column.low(bin) + width * forZ;
        double odds = s * s;
        double z = 1 / (1 + odds);
        double volume = BoundsColumn.jacobian(s, z) * width * (1 + bend) * squeeze * densities.width(cell);
        return branching(BoundsColumn.splitting(slot, bin), z, odds, volume / column.integral(cell, bin), least);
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
                a * splitting.kernel(z) * parentDensity * perRate / densities.value(slot, position, cell, across);
        if (acceptance <= least) {
            return null;
        }
        return new Branching(
                splitting,
                z,
                mu2,
                kt2,
                scale2,
                a,
                acceptance,
                new Branching.Parent(densities, parentSlot, parentR, r, cell, across, parentDensity));
    }

    /** Returns the mean number of trials in a bin of the present cell. */
    double expected(int bin) {
        return column.integral(cell, bin);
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
                int bin = column.bin(cell, spare.uniform());
                Branching trial = in(bin, spare.uniform(), 0);
                if (trial == null) {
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
