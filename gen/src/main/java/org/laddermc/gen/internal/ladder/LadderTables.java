package org.laddermc.gen.internal.ladder;

import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.pdf.Pdf;

/** What all the ladders of a run share: the card's settings, the coupling, the densities and the bounds. */
public final class LadderTables {
    private final double ktCut2;
    private final double damping2;
    private final LadderCoupling coupling;
    private final LadderCoupling halved;
    private final LadderCoupling doubled;
    private final LadderDensities densities;
    private final BranchingBounds bounds;

    /** Prepares ladders that start at x ≥ minX and μ² ≤ maxScale2. */
    public LadderTables(Card card, Pdf pdf, double minX, double maxScale2) {
        double ktCut = card.get(Settings.KT_CUT);
        double factor = card.get(Settings.LADDER_SCALE);
        ktCut2 = ktCut * ktCut;
        damping2 = Math.pow(card.get(Settings.DAMPING), 2);
        coupling = new LadderCoupling(pdf, ktCut, factor);
        boolean varied = card.get(Settings.VARY_LADDER);
        halved = varied ? new LadderCoupling(pdf, ktCut, 0.5 * factor) : coupling;
        doubled = varied ? new LadderCoupling(pdf, ktCut, 2 * factor) : coupling;
        densities = new LadderDensities(pdf, minX, maxScale2);
        bounds = new BranchingBounds(densities, coupling, ktCut2);
    }

    /** Returns the square of the least kT of an emitted gluon. */
    public double ktCut2() {
        return ktCut2;
    }

    /** Returns the coupling. */
    public LadderCoupling coupling() {
        return coupling;
    }

    /** Returns the densities. */
    public LadderDensities densities() {
        return densities;
    }

    /** Starts the weights of one event for the coupling at half and twice its scale. */
    public CouplingWeights couplingWeights() {
        return new CouplingWeights(coupling, halved, doubled);
    }

    double damping2() {
        return damping2;
    }

    BranchingBounds bounds() {
        return bounds;
    }
}
