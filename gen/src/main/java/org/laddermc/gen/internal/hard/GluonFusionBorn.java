package org.laddermc.gen.internal.hard;

import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.process.Calculation;
import org.laddermc.pdf.qcd.Qcd;

/**
 * The Born process gg → H through a heavy top quark: dσ/dy = σ₀ · x₁g(x₁) · x₂g(x₂), with σ₀ = G_F αs² F/(288√2 π).
 *
 * @param mass that of the Higgs boson
 * @param loop F, the Born cross section with the whole top loop over that of the limit
 */
public record GluonFusionBorn(double mass, double fermiConstant, double loop) {
    /** The number of massless flavours. */
    public static final int FLAVOURS = 5;

    /** The β₀ of d ln αs/d ln μ² = −β₀ αs/2π. */
    public static final double BETA0 = (11 * Qcd.CA - 4 * Qcd.TR * FLAVOURS) / 6;

    static GluonFusionBorn of(CardValues card) {
        double mass = card.get(HiggsSettings.MASS);
        return new GluonFusionBorn(
                mass,
                Electroweak.of(card).fermiConstant(),
                loop(Math.pow(2 * card.get(HiggsSettings.TOP_MASS) / mass, 2)));
    }

    /** Returns F = |(3/2) τ [1 + (1−τ) arcsin²(1/√τ)]|² for τ = 4m_t²/m_H². */
    static double loop(double tau) {
        if (tau > 1e4) {
            // The series, since the bracket cancels.
            return Math.pow(1 + 7 / (30 * tau), 2);
        }
        double real = tau >= 1 ? Math.asin(1 / Math.sqrt(tau)) : Math.PI / 2;
        double imaginary = tau >= 1 ? 0 : Math.log((1 + Math.sqrt(1 - tau)) / Math.sqrt(tau));
        double size =
                Math.hypot(1 + (1 - tau) * (real * real - imaginary * imaginary), 2 * (1 - tau) * real * imaginary);
        return Math.pow(1.5 * tau * size, 2);
    }

    /** Returns σ₀ in pb, for a = αs/2π. */
    public double crossSection(double a) {
        return Electroweak.PICOBARN * fermiConstant * loop * Math.PI * a * a / (72 * Math.sqrt(2));
    }

    /** Returns the term, in units of a, that makes up for taking the αs² of σ₀ at another scale. */
    public static double renormalisation(Calculation.Scales scales) {
        return 4 * BETA0 * Math.log(scales.renormalisation());
    }
}
