package org.laddermc.gen.internal.paper;

import org.laddermc.pdf.qcd.Qcd;

/**
 * What fixes the paper's ladders.
 *
 * @param alphaS the fixed coupling
 * @param q0 the scale at which a ladder starts, in GeV
 * @param softCut ε: gluons with 1 − z below it are not resolved
 */
public record LadderRules(double alphaS, double q0, double softCut) {
    /** The soft cut of generated events. It moves a Markov ladder's Nth moment by (N−1)·b·ε. */
    public static final double SOFT_CUT = 1e-6;

    /** Returns these rules with another soft cut. */
    public LadderRules withSoftCut(double cut) {
        return new LadderRules(alphaS, q0, cut);
    }

    /** Returns ln u₀ = ln(q0²/scale2), where a ladder that ends at the hard scale starts. */
    double start(double scale2) {
        return Math.log(q0 * q0 / scale2);
    }

    /** Returns C_Fαs/π, the density of soft gluons in ln u and ln(1−z). */
    double density() {
        return Qcd.CF * alphaS / Math.PI;
    }
}
