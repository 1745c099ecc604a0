package org.laddermc.gen.internal.sample;

import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.Trial;

/**
 * Chooses the bias in the boson's pT for a model whose trials cannot be steered. It then drops events in the peak at
 * random, so its price is time: it stops growing where one trial in {@link #COST} is kept.
 */
final class BiasTuner {
    private static final double COST = 30;
    private static final int SAMPLE = 50_000;
    private static final int MAX_TRIALS = 500_000;

    private BiasTuner() {}

    static PtBias tune(Trial trial, Selection cuts, double power) {
        double[] pt2 = new double[SAMPLE];
        int count = 0;
        double low = 0;
        double high = 0;
        for (int i = 0; i < MAX_TRIALS && count < SAMPLE; i++) {
            HardEvent hard = trial.draw(0) == 0 ? null : trial.build();
            pt2[count] = hard == null ? -1 : cuts.bosonPt2(hard.event(0, 1));
            high = Math.max(high, pt2[count]);
            count += pt2[count] < 0 ? 0 : 1;
        }
        for (int halving = 0; halving < 16; halving++) {
            PtBias middle = new PtBias(power, 0.5 * (low + high), 0);
            double kept = 0;
            for (int i = 0; i < count; i++) {
                kept += middle.at(pt2[i]);
            }
            if (kept * COST > count) {
                low = middle.knee2();
            } else {
                high = middle.knee2();
            }
        }
        return new PtBias(power, high, 0);
    }
}
