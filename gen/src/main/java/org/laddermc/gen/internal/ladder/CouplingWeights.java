package org.laddermc.gen.internal.ladder;

/**
 * The weights that turn a ladder into one drawn with αs at half or twice the scale.
 *
 * <p>With ρ the ratio of the couplings, the weight is Π ρ over the rungs times exp(−∫(ρ−1) dP) along the ladder's
 * path. The exponential is estimated without bias from trials of the veto algorithm that are made after the event, from
 * a stream of their own: each gives a factor 1 − p(ρ−1)/n, where p is its acceptance probability and n the number of
 * {@link #PASSES}. Reweighting the event's own rejected trials would divide by 1 − p, which the tight bounds let
 * vanish. Where there is a {@link CouplingForecast}, it is taken off p(ρ−1) and its integral is put in exactly.
 */
public final class CouplingWeights {
    /** How often the path is tried again. */
    public static final int PASSES = 2;

    /** The number of variations: half the scale, and twice. */
    static final int COUNT = 2;

    private final LadderCoupling nominal;
    private final LadderCoupling[] varied;
    private final double[] products = {1, 1};
    private final double[] exponents = new double[COUNT];

    CouplingWeights(LadderCoupling nominal, LadderCoupling halved, LadderCoupling doubled) {
        this.nominal = nominal;
        varied = new LadderCoupling[] {halved, doubled};
    }

    /** Returns a variation's ρ − 1 at a scale squared. */
    double excess(int variation, double scale2) {
        return varied[variation].at(scale2) / nominal.at(scale2) - 1;
    }

    /** Takes in a rung whose coupling was at this scale squared. */
    public void rung(double scale2) {
        for (int i = 0; i < COUNT; i++) {
            products[i] *= 1 + excess(i, scale2);
        }
    }

    /** Takes in a trial along the path, with its acceptance probability. */
    public void trial(double scale2, double acceptance) {
        for (int i = 0; i < COUNT; i++) {
            products[i] *= 1 - acceptance * excess(i, scale2) / PASSES;
        }
    }

    /** Takes in a stretch of the path, from t = {@code top} down to {@code bottom}, by its forecast. */
    void stretch(CouplingForecast forecast, double top, double bottom) {
        for (int i = 0; i < COUNT; i++) {
            exponents[i] -= forecast.below(i, top) - forecast.below(i, bottom);
        }
    }

    /** Takes in a trial on such a stretch. Every one counts, even with no chance of acceptance. */
    void trial(CouplingForecast forecast, int cell, int bin, double scale2, double acceptance) {
        for (int i = 0; i < COUNT; i++) {
            double found = acceptance == 0 ? 0 : acceptance * excess(i, scale2);
            products[i] *= 1 - (found - forecast.at(i, cell, bin)) / PASSES;
        }
    }

    /** Writes the weights for half and twice the scale to the last two places of an array. */
    public void writeTo(double[] ratios) {
        for (int i = 0; i < COUNT; i++) {
            ratios[ratios.length - COUNT + i] = products[i] * Math.exp(exponents[i]);
        }
    }
}
