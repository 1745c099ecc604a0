package org.laddermc.gen.internal.drellyan;

import org.laddermc.pdf.qcd.Qcd;

/**
 * The product of two quark densities with the virtual and collinear NLO terms. Expanded to first order it is
 * f₁f₂(1 + Δ) + a(k₁f₂ + f₁k₂), with k = K⊗f; in the paper's unexpanded form, (f₁ + ak₁)(f₂ + ak₂)(1 + Δ).
 *
 * @param keepNegative whether a density that is not positive contributes
 */
public record Luminosity(boolean unexpanded, boolean keepNegative) {
    /** Returns the virtual and soft correction Δ = a C_F (4π²/3 − 5/2) of eq:DYfinalVS, for a = αs/2π. */
    public static double virtualAndSoft(double a) {
        return a * Qcd.CF * (4 * Math.PI * Math.PI / 3 - 2.5);
    }

    /** Returns the luminosity; a = 0 gives the leading order. */
    double of(double f1, double k1, double f2, double k2, double a) {
        if (keepNegative ? f1 == 0 || f2 == 0 : f1 <= 0 || f2 <= 0) {
            return 0;
        }
        double factor = 1 + virtualAndSoft(a);
        return unexpanded ? (f1 + a * k1) * (f2 + a * k2) * factor : f1 * f2 * factor + a * (k1 * f2 + f1 * k2);
    }

    /** Returns B₀/|B|, the share of a luminosity that is of leading order. The unexpanded form counts as such. */
    double bornShare(double f1, double f2, double luminosity) {
        return unexpanded || luminosity == 0 ? 1 : Math.abs(f1 * f2 / luminosity);
    }

    /** Returns the factor on each δ. Unexpanded, δ adds to 1 + Δ as in the paper; expanded, it multiplies it. */
    double deltaFactor(double a) {
        return unexpanded ? 1 / (1 + virtualAndSoft(a)) : 1;
    }
}
