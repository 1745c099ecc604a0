package org.laddermc.pdf.qcd;

import org.laddermc.pdf.internal.grid.Metadata;

/** The QCD beta function: dαs/d ln Q² = −αs² (b₀ + b₁αs + b₂αs² + …). */
public final class BetaFunction {
    /**
     * Each b as a polynomial in the number of flavours: b₀ = (33 − 2n)/12π, b₁ = (153 − 19n)/24π², and so on to five
     * loops (arXiv:1606.08659). They are rounded as in LHAPDF, so that a set's αs is the same to the last digits.
     */
    private static final double[][] POLYNOMIALS = {
        {0.875352187, -0.053051647},
        {0.6459225457, -0.0802126037},
        {0.719864327, -0.140904490, 0.00303291339},
        {1.172686, -0.2785458, 0.01624467, 0.0000601247},
        {1.714138, -0.5940794, 0.05607482, -0.0007380571, -0.00000587968}
    };

    private BetaFunction() {}

    /** Returns a set's {@code AlphaS_OrderQCD}, which LHAPDF takes as the number of loops. */
    public static int loops(Metadata info) {
        return info.integer("AlphaS_OrderQCD", 0, POLYNOMIALS.length, POLYNOMIALS.length);
    }

    public static double coefficient(int index, int flavours) {
        double sum = 0;
        for (int power = POLYNOMIALS[index].length - 1; power >= 0; power--) {
            sum = sum * flavours + POLYNOMIALS[index][power];
        }
        return sum;
    }

    /** Returns dαs/d ln Q². */
    public static double slope(double alphaS, int loops, int flavours) {
        double sum = 0;
        for (int index = loops - 1; index >= 0; index--) {
            sum = sum * alphaS + coefficient(index, flavours);
        }
        return -alphaS * alphaS * sum;
    }
}
