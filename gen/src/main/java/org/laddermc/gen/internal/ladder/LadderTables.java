package org.laddermc.gen.internal.ladder;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Densities;
import org.laddermc.gen.process.Jumpless;
import org.laddermc.pdf.Pdf;

/** What all the ladders of a hadron share: the card's settings, the coupling, the densities and the bounds. */
public final class LadderTables {
    /** The steps of the densities' grid in x for which bounds are looked up together: half an octave. */
    static final int PLACE = OctaveGrid.STEPS / 2;

    /** From this r = (1−x)/x on, a column of bounds spans an octave, and from four times that, two. */
    private static final double WIDE_R = 16;

    private static final VarHandle COLUMN = MethodHandles.arrayElementVarHandle(long[][].class);

    private final double ktCut2;
    private final double conversion2;
    private final LadderCoupling coupling;
    private final LadderCoupling central;
    private final LadderCoupling halved;
    private final LadderCoupling doubled;
    private final LadderDensities densities;
    private final Densities partons;
    private final double minX;
    private @Nullable LadderDensities far;
    private final PackedBounds packing;
    private final double[] leastS;
    private final long[] @Nullable [] columns;
    private final @Nullable CouplingForecast[] forecasts;

    /** Prepares ladders with the coupling of {@code pdf}, that start at x ≥ minX and μ² ≤ maxScale2. */
    public LadderTables(CardValues card, Pdf pdf, Densities partons, double minX, double maxScale2) {
        double ktCut = card.get(Settings.KT_CUT);
        double factor = card.get(Settings.LADDER_SCALE);
        ktCut2 = ktCut * ktCut;
        conversion2 = Settings.CONVERSION_SCALE.appliesTo(card) ? Math.pow(card.get(Settings.CONVERSION_SCALE), 2) : 1;
        coupling = new LadderCoupling(pdf, ktCut, factor);
        central = factor == 1 ? coupling : new LadderCoupling(pdf, ktCut, 1);
        boolean varied = card.get(Settings.VARY_LADDER);
        halved = varied ? new LadderCoupling(pdf, ktCut, 0.5 * factor) : coupling;
        doubled = varied ? new LadderCoupling(pdf, ktCut, 2 * factor) : coupling;
        this.partons = partons;
        this.minX = minX;
        densities = new LadderDensities(partons, minX, maxScale2);
        packing = new PackedBounds(densities.cells());
        leastS = new double[densities.cells() + 1];
        for (int node = 0; node < leastS.length; node++) {
            double c = ktCut2 / Math.exp(densities.node(node));
            leastS[node] = Math.sqrt(0.5 * (c + Math.sqrt(c * (c + 4))));
        }
        forecasts = new CouplingForecast[densities.grid().size() / PLACE * LadderDensities.QUARKS];
        columns = new long[forecasts.length][];
    }

    /** Returns the square of the least kT of an emitted gluon. */
    public double ktCut2() {
        return ktCut2;
    }

    /** Returns the s = √((1−z)/z) at which a gluon has that kT, at a node in t. */
    double leastS(int node) {
        return leastS[node];
    }

    /** Returns the coupling. */
    public LadderCoupling coupling() {
        return coupling;
    }

    /** Returns the densities. */
    public LadderDensities densities() {
        return densities;
    }

    /** Returns the densities up to any pT that beams of this energy squared can give. They are built on first use. */
    synchronized LadderDensities farDensities(double beams2) {
        if (far == null) {
            far = new LadderDensities(
                    partons, minX, Math.min(beams2 / 4, partons.pdf().q2Max()));
        }
        return far;
    }

    /** Starts the weights of one event for the coupling at half and twice its scale. */
    public CouplingWeights couplingWeights() {
        return new CouplingWeights(coupling, halved, doubled);
    }

    /** Returns the coupling without the card's factor on its scale. */
    public LadderCoupling centralCoupling() {
        return central;
    }

    /**
     * Returns the share of trials like this one that is first-order, p = min(1, a·(B₀/B)/a_rung), given a·B₀/B. The
     * rung's coupling is the one without ladder.alpha-s-scale, so that the ladder's weights describe a direct run.
     */
    double firstOrderShare(double firstOrderCoupling, Branching trial) {
        double share =
                firstOrderCoupling / (central.equals(coupling) ? trial.coupling() : central.at(trial.couplingScale2()));
        return Jumpless.min(share, 1);
    }

    /**
     * Returns the scale squared at which a rung takes αs: kT for an emitted gluon, and for an emitted quark the card's
     * fraction of max(kT, μ), but no less than the ladder's floor.
     */
    public double couplingScale2(Splitting splitting, double kt2, double mu2) {
        double ofQuark = Jumpless.max(conversion2 * Jumpless.max(kt2, mu2), LadderDensities.FLOOR2);
        return splitting.choose(kt2, ofQuark);
    }

    PackedBounds packing() {
        return packing;
    }

    /**
     * Returns the packed bounds for a flavour at a node of the densities' grid. They are built on first use; they
     * depend on nothing but their place, so threads may race to build them.
     */
    long[] column(int slot, int node) {
        int place = node / PLACE;
        long[] column = (long[]) COLUMN.getAcquire(columns, place * LadderDensities.QUARKS + slot);
        return column == null ? build(slot, place) : column;
    }

    /**
     * Ratios of densities change slowly at small x, so there several places share a column. Fewer columns are built,
     * and more of them stay in the processor's cache.
     */
    private long[] build(int slot, int place) {
        OctaveGrid grid = densities.grid();
        int wide = grid.below(WIDE_R) / PLACE;
        int span = place >= wide + 4 ? 4 : place >= wide ? 2 : 1;
        int first = place - Math.floorMod(place - wide, span);
        long[] column = first < place
                ? column(slot, first * PLACE)
                : new BoundsColumn(this, slot, first * PLACE, Math.min((first + span) * PLACE, grid.size() - 1))
                        .packed(packing, densities.firstCell(slot));
        COLUMN.setRelease(columns, place * LadderDensities.QUARKS + slot, column);
        return column;
    }

    /** Returns the forecast for the trials of {@link #column}, which is built on first use in the same way. */
    CouplingForecast forecast(int slot, int node) {
        int place = node / PLACE;
        int index = place * LadderDensities.QUARKS + slot;
        CouplingForecast forecast = forecasts[index];
        if (forecast == null) {
            double r = densities.grid().node(place * PLACE + PLACE / 2);
            forecast = new CouplingForecast(this, slot - LadderDensities.GLUON, 1 / (1 + r));
            forecasts[index] = forecast;
        }
        return forecast;
    }
}
