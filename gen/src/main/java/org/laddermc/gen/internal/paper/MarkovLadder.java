package org.laddermc.gen.internal.paper;

import org.laddermc.gen.process.RandomStream;

/**
 * A ladder drawn rung by rung from q0 to the hard scale, with dP = (C_Fαs/π) · (1+z²)/(2(1−z)) dz du/u and no weight.
 * Its total z is an outcome.
 */
public final class MarkovLadder {
    private final LadderRules rules;
    private final double logCut;
    private final double meanStep;

    /** Creates the sampler, which threads may share. */
    public MarkovLadder(LadderRules rules) {
        this.rules = rules;
        logCut = Math.log(rules.softCut());
        meanStep = -1 / (rules.density() * logCut);
    }

    /** Replaces the content of {@code gluons} by a ladder that ends at {@code scale2}. */
    public void draw(double scale2, RandomStream random, Gluons gluons) {
        gluons.clear();
        double logU = rules.start(scale2) + meanStep * random.exponential();
        for (; logU < 0; logU += meanStep * random.exponential()) {
            double z = 1 - Math.exp(logCut * random.uniform());
            if (2 * random.uniform() < 1 + z * z && z > 0) {
                gluons.add(z, Math.exp(logU));
            }
        }
    }
}
