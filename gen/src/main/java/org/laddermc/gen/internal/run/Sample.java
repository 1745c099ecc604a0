package org.laddermc.gen.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.gen.Batch;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.sampling.RandomStream;

/**
 * A card's events, in fixed batches that each have their own random stream. An event that is written with chance q
 * gets its trial's weight times ⟨q⟩/q, so the weights in a file average to the cross section.
 */
public final class Sample {
    public static final int BATCH_SIZE = 1000;

    private final Model model;
    private final Selection selection;
    private final Pilot pilot;
    private final long events;
    private final long seed;
    private final boolean unweighted;
    private final int weightCount;

    /** Makes the pilot run on some threads. */
    public Sample(Model model, int threads) {
        this.model = model;
        events = model.card().get(Settings.EVENTS);
        seed = model.card().get(Settings.SEED);
        unweighted = model.card().get(Settings.UNWEIGHTED);
        if (unweighted && Double.isInfinite(model.weightBound())) {
            throw Settings.UNWEIGHTED.error("this model makes weighted events only");
        }
        weightCount = 1 + model.variations().names().size();
        selection = BiasTuner.select(model);
        pilot = Pilot.run(model, selection, threads);
    }

    /** Returns the cross section after cuts. */
    public CrossSection crossSection() {
        return pilot.crossSection();
    }

    /** Returns the number of batches. */
    public long batchCount() {
        return (events + BATCH_SIZE - 1) / BATCH_SIZE;
    }

    /** Makes a batch. The first one also reports the pilot run's bound violations. */
    public Batch batch(long index) {
        long first = index * BATCH_SIZE;
        int size = (int) Math.min(BATCH_SIZE, events - first);
        RandomStream random = new RandomStream(seed, RandomStream.Use.EVENTS, index);
        RandomStream spare = new RandomStream(seed, RandomStream.Use.VARIATIONS, index);
        Trial trial = model.trial(random);
        double bound = model.weightBound();
        List<Event> made = new ArrayList<>(size);
        long trials = 0;
        long violations = index == 0 ? pilot.boundViolations() : 0;
        while (made.size() < size) {
            if (++trials % 65_536 == 0 && Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            double uniform = random.uniform();
            double threshold = unweighted ? uniform * bound : 0;
            double weight = trial.draw(threshold);
            Outcome outcome = Math.abs(weight) > threshold ? trial.build() : null;
            if (outcome == null) {
                continue;
            }
            double chance = selection.chance(outcome);
            if (unweighted ? Math.abs(weight) * chance > threshold : chance > uniform) {
                violations += unweighted && Math.abs(weight) > bound ? 1 : 0;
                double written = (unweighted ? Math.signum(weight) : weight) * pilot.norm() / (trial.bias() * chance);
                made.add(outcome.event(first + made.size() + 1, weights(trial, written, spare)));
            }
        }
        return new Batch(made, trials, violations + trial.boundViolations());
    }

    private double[] weights(Trial trial, double nominal, RandomStream spare) {
        double[] weights = new double[weightCount];
        weights[0] = nominal;
        if (weightCount > 1) {
            trial.vary(weights, spare);
            for (int i = 1; i < weightCount; i++) {
                weights[i] *= nominal;
            }
        }
        return weights;
    }
}
