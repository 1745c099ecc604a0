package org.laddermc.gen.internal.paper;

import org.hipparchus.special.Gamma;
import org.laddermc.gen.process.RandomStream;

/**
 * The constrained Monte Carlo (CMC): a ladder whose z's multiply to a given x. With v = −ln z and V = −ln x,
 *
 * <pre>G(M, x) = e^(b(3/4 − γ_E)) V^(b−1)/Γ(b) · ⟨Π r⟩,   r = v (1+z²)/(2(1−z)),   b = (2C_Fαs/π) ln(M/q0)</pre>
 *
 * <p>Without the r's, the v's have the density b dv/v. Given their sum V, they are then the pieces of a stick of that
 * length from which the share 1 − U^(1/b) of the rest is broken off again and again.
 */
public final class ConstrainedLadder {
    private final double start;
    private final double b;
    private final double softCut;
    private final double norm;

    /** Prepares the ladders that end at {@code scale2}, which lies above q0². */
    public ConstrainedLadder(LadderRules rules, double scale2) {
        start = rules.start(scale2);
        b = -rules.density() * start;
        softCut = rules.softCut();
        norm = Math.exp(b * (0.75 - Gamma.GAMMA)) / Gamma.gamma(1 + b);
    }

    /**
     * A ladder's total z.
     *
     * @param x the product of the z's
     * @param weight G(x) dx per unit of the uniform number that gave x, still without Π r
     */
    public record Total(double x, double weight) {}

    /** Maps a uniform number to a total z between {@code least} and 1, taking up the peak of G at 1. */
    public Total total(double uniform, double least) {
        double range = -Math.log(least);
        double x = Math.exp(-range * Math.pow(uniform, 1 / b));
        return new Total(x, norm * Math.pow(range, b) * x);
    }

    /**
     * Replaces the content of {@code gluons} by a ladder whose z's multiply to {@code x}, short of a few times the soft
     * cut, and returns its weight Π r.
     */
    public double draw(double x, RandomStream random, Gluons gluons) {
        gluons.clear();
        double weight = 1;
        double rest = -Math.log(x);
        while (rest > softCut) {
            double v = rest * (1 - Math.exp(-random.exponential() / b));
            rest -= v;
            if (v > softCut) {
                double z = Math.exp(-v);
                weight *= v * (1 + z * z) / (2 * (1 - z));
                gluons.add(z, Math.exp(start * random.uniform()));
            }
        }
        return weight;
    }
}
