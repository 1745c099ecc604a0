package org.laddermc.gen.internal.sample;

import org.laddermc.gen.card.Seeds;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;

/**
 * Chooses where the bias in the boson's pT saturates. The bias drops events in the peak at random, so its price is
 * time: the saturation point is put where one trial in {@link #COST} is kept.
 */
final class BiasTuner {
    private static final double COST = 30;
    private static final int SAMPLE = 50_000;
    private static final int MAX_TRIALS = 500_000;

    private BiasTuner() {}

    /** Returns the card's cuts and bias. */
    static Selection select(Model model) {
        Selection cuts = Selection.cuts(model.card());
        double power = model.card().get(Settings.BIAS_BOSON_PT);
        if (power == 0) {
            return cuts;
        }
        Trial trial = model.trial(new RandomStream(Seeds.of(model.card()), RandomStream.Use.SET_UP, 1));
        double[] pt2 = new double[SAMPLE];
        int count = 0;
        double low = 0;
        double high = 0;
        for (int i = 0; i < MAX_TRIALS && count < SAMPLE; i++) {
            HardEvent hard = trial.draw(0) == 0 ? null : trial.build();
            pt2[count] = hard == null ? -1 : cuts.bosonPt2(hard);
            high = Math.max(high, pt2[count]);
            count += pt2[count] < 0 ? 0 : 1;
        }
        for (int halving = 0; halving < 16; halving++) {
            Selection middle = cuts.biased(power, 0.5 * (low + high));
            double kept = 0;
            for (int i = 0; i < count; i++) {
                kept += middle.bias(pt2[i]);
            }
            if (kept * COST > count) {
                low = middle.saturation2();
            } else {
                high = middle.saturation2();
            }
        }
        return cuts.biased(power, high);
    }
}
