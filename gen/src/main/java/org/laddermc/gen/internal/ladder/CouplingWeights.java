package org.laddermc.gen.internal.ladder;

/**
 * The weights that turn a ladder into one drawn with αs at half or twice the scale.
 *
 * <p>With ρ the ratio of the couplings, the weight is Π ρ over the rungs times exp(−∫(ρ−1) dP) along the ladder's
 * path. The exponential is estimated without bias from trials of the veto algorithm that are made after the event, from
 * a stream of their own: each gives a factor 1 − p(ρ−1)/n, where p is its acceptance probability and n the number of
 * {@link #PASSES}. Reweighting the event's own rejected trials would divide by 1 − p, which the tight bounds let
 * vanish.
 */
public final class CouplingWeights {
    /** How often the path is tried again. */
    public static final int PASSES = 2;

    private final LadderCoupling nominal;
    private final LadderCoupling halved;
    private final LadderCoupling doubled;
    private double atHalf = 1;
    private double atDouble = 1;

    CouplingWeights(LadderCoupling nominal, LadderCoupling halved, LadderCoupling doubled) {
        this.nominal = nominal;
        this.halved = halved;
        this.doubled = doubled;
    }

    /** Takes in a rung whose coupling was at this scale squared. */
    public void rung(double scale2) {
        add(scale2, 1);
    }

    /** Takes in a trial along the path, with its acceptance probability. */
    public void trial(double scale2, double acceptance) {
        add(scale2, -acceptance / PASSES);
    }

    private void add(double scale2, double share) {
        double a = nominal.at(scale2);
        atHalf *= 1 + share * (halved.at(scale2) / a - 1);
        atDouble *= 1 + share * (doubled.at(scale2) / a - 1);
    }

    /** Writes the weights for half and twice the scale to the last two places of an array. */
    public void writeTo(double[] ratios) {
        ratios[ratios.length - 2] = atHalf;
        ratios[ratios.length - 1] = atDouble;
    }
}
