package org.laddermc.gen.validation;

import static org.laddermc.pdf.qcd.Qcd.CF;

import org.hipparchus.complex.Complex;
import org.laddermc.gen.internal.fixedorder.Coefficient;
import org.laddermc.gen.internal.fixedorder.Coefficients;

/** The paper's coefficient functions, in its unit C_Fαs/π. None of them is used by the Monte Carlo. */
final class PaperFormulas {

    /** Δ_S+V of Drell–Yan (eq:DYfinalVS). */
    static final double VIRTUAL_AND_SOFT =
            inPaperUnits(Coefficients.MONTE_CARLO.drellYanQuark()).delta();

    /** C₂ in the Monte Carlo scheme (eq:SfunDISMC). */
    static final Coefficient C2 = inPaperUnits(Coefficients.MONTE_CARLO.f2Quark());

    /** C_L (eq:SfunDISMC). */
    static final Coefficient CL = inPaperUnits(Coefficients.MONTE_CARLO.flQuark());

    /** The first order of C_F, what the final-state ladder does to Bjorken x (eq:CFord1). */
    static final Coefficient FINAL_STATE = new Coefficient(-0.875, -0.75, -1, z -> (3 + z) / 4);

    /** Ĉ_ΔNLO at y = 0, over W₀ (under eq:DISbet). */
    static final Coefficient SUBTRACTED = Coefficient.of(z -> (1 + z) / 2 * Math.log1p(-z) + 1.25 * z + 0.25);

    /** Drell–Yan less twice DIS, as Altarelli, Ellis and Martinelli found it in any scheme (eq:AEM78). */
    static final Coefficient AEM =
            new Coefficient(2 * Math.PI * Math.PI / 3 + 0.5, 1.5, 2, z -> -(1 + z) * Math.log1p(-z) - 3 - 2 * z);

    private PaperFormulas() {}

    /** Returns C_Fαs/π. */
    static double coupling(double alphaS) {
        return CF * alphaS / Math.PI;
    }

    /** Returns the Mellin moment of C_2r(z) = −(1−z) (eq:DYanxch). */
    static Complex realMoment(Complex n) {
        return n.multiply(n.add(1)).reciprocal().negate();
    }

    /** Returns the part of C_2r that ladders starting at q0 hold: (1 − u₀)/(1 + u₀), with u₀ = q0²/M². */
    static double resolvedShare(double q0, double mass) {
        return (mass * mass - q0 * q0) / (mass * mass + q0 * q0);
    }

    /** Returns the coefficient functions of leading-order ladders: C_F alone (eq:DIS-LO-compact). */
    static Coefficients leadingOrderDis() {
        Coefficient zero = Coefficient.ZERO;
        return new Coefficients(zero, zero, zero.plus(2 * CF, FINAL_STATE), zero, zero, zero);
    }

    private static Coefficient inPaperUnits(Coefficient perTwoPi) {
        return Coefficient.ZERO.plus(1 / (2 * CF), perTwoPi);
    }
}
