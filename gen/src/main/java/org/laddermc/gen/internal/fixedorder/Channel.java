package org.laddermc.gen.internal.fixedorder;

import java.util.function.DoubleBinaryOperator;

/**
 * A partonic channel of a colour singlet at NLO, with all that one of the two beams emits in it.
 *
 * @param coefficient that beam's part of the coefficient function, in units of αs/2π
 * @param splitting what ln(ŝ/μ_F²) multiplies
 * @param real the {@link RealEmission} at z and β
 * @param shared whether the other beam can make the same emission, so that each covers the half β &lt; α
 */
record Channel(Coefficient coefficient, Coefficient splitting, DoubleBinaryOperator real, boolean shared) {
    /** Returns a channel in which each beam takes half of the coefficient function of both. */
    static Channel shared(Coefficient both, Coefficient splitting, DoubleBinaryOperator real) {
        return new Channel(Coefficient.ZERO.plus(0.5, both), splitting, real, true);
    }

    /** Returns the greatest β. */
    double end(double z) {
        return (shared ? 0.5 : 1) * (1 - z);
    }
}
