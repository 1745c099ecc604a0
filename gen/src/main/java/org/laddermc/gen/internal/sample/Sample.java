package org.laddermc.gen.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.gen.card.Seeds;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Shard;
import org.laddermc.gen.process.Effort;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;
import org.laddermc.gen.process.Watcher;
import org.laddermc.io.Numbers;

/**
 * A card's events, in fixed batches that each have their own random stream. An event that is written with probability q
 * gets its trial's weight times ⟨q⟩/q, so the weights in a file average to the cross section.
 */
public final class Sample {
    public static final int BATCH_SIZE = 1000;

    /** This many events stay in the processor's cache until they are taken. */
    private static final int PIECE = 32;

    private static final int TRIALS_BETWEEN_LOOKS = 4096;
    private static final double WORTH_A_WARNING = 0.03;
    private static final double TOO_MUCH_EXCESS = 0.02;

    private final Model model;
    private final Sieve sieve;
    private final IntegrationRun integration;
    private final CrossSection crossSection;
    private final long events;
    private final long seed;
    private final int weightCount;

    /** Makes the integration run on some threads. */
    public Sample(Model model, int threads, Watcher watcher) {
        this.model = model;
        events = model.card().get(Settings.EVENTS);
        seed = Seeds.of(model.card());
        if (model.card().get(Settings.UNWEIGHTED) && Double.isInfinite(model.weightBound())) {
            throw Settings.UNWEIGHTED.error("this model makes weighted events only");
        }
        weightCount = 1 + model.extraWeights().names().size();
        double power = model.card().get(Settings.BIAS_BOSON_PT);
        sieve = Sieve.of(model, power, threads);
        integration = IntegrationRun.run(model, sieve, threads, watcher);
        // A bias starves the peak, so the cross section comes from a run without it.
        IntegrationRun unbiased =
                power == 0 ? integration : IntegrationRun.run(model, Sieve.of(model, 0, threads), threads, watcher);
        crossSection = unbiased.crossSection();
    }

    /** Returns the cross section after cuts. */
    public CrossSection crossSection() {
        return crossSection;
    }

    /** Returns a warning if unweighting moves more than 2% of the cross section from some events to the others. */
    public Optional<String> excess() {
        return integration.excess() > TOO_MUCH_EXCESS
                ? Optional.of("some events exceed the bound of unweighting, so about "
                        + Numbers.rounded(100 * integration.excess(), 1)
                        + "% of the cross section goes to the others instead; unweighted: false is exact")
                : Optional.empty();
    }

    /** Returns a warning if the cross section before cuts is surely more than 3% from that of fixed order. */
    public Optional<String> compareWith(double fixedOrder, int threads) {
        CrossSection own = sieve.cuts().hasCuts() ? IntegrationRun.inclusive(model, threads) : crossSection;
        double difference = own.value() - fixedOrder;
        return Math.abs(difference) > WORTH_A_WARNING * Math.abs(fixedOrder) + own.error()
                ? Optional.of(
                        "before cuts the events have " + Numbers.rounded(100 * Math.abs(difference / fixedOrder), 2)
                                + (difference > 0 ? "% more" : "% less")
                                + " cross section than fixed-order NLO, which xsec gives:"
                                + " terms of higher order are large here; validate compares the distributions")
                : Optional.empty();
    }

    /** Returns the number of batches that hold events of a shard. */
    public long batchCount(Shard shard) {
        return (shard.end(events) + BATCH_SIZE - 1) / BATCH_SIZE - shard.start(events) / BATCH_SIZE;
    }

    /**
     * Makes one of a shard's batches. A batch that two shards share is begun by both, and each counts the trials of its
     * own events. The run's first one also reports the integration run's bound violations.
     *
     * @param pieces takes the events, a few at a time
     */
    public Effort batch(Shard shard, long place, Watcher watcher, Consumer<List<Event>> pieces) {
        long index = shard.start(events) / BATCH_SIZE + place;
        long number = index * BATCH_SIZE;
        long start = Math.max(shard.start(events), number);
        long end = Math.min(shard.end(events), number + BATCH_SIZE);
        RandomStream random = new RandomStream(seed, RandomStream.Use.EVENTS, index);
        RandomStream spare = new RandomStream(seed, RandomStream.Use.VARIATIONS, index);
        Trial trial = sieve.trials().apply(random);
        List<Event> made = new ArrayList<>(PIECE);
        long trials = 0;
        long violations = start == 0 ? integration.boundViolations() : 0;
        int unreported = 0;
        for (long step = 0; number < end; step++) {
            if (step % TRIALS_BETWEEN_LOOKS == 0) {
                if (step > 0 && Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("interrupted");
                }
                watcher.made(unreported);
                unreported = 0;
                if (watcher.stopped()) {
                    break;
                }
            }
            trials += number < start ? 0 : 1;
            double uniform = random.uniform();
            double threshold = sieve.threshold(uniform);
            double weight = trial.draw(threshold);
            HardEvent hard = Math.abs(weight) > threshold ? trial.build() : null;
            if (hard == null) {
                continue;
            }
            // The weights are filled in below, so that the cuts and the outputs share one whole collision.
            double[] weights = new double[weightCount];
            Event event = hard.event(number + 1, weights);
            double acceptance = sieve.acceptance(event);
            double chance = sieve.chance(weight, acceptance);
            if (chance > uniform) {
                double written = sieve.written(weight, acceptance) * integration.norm() / trial.bias();
                weigh(weights, trial, written, spare);
                if (++number > start) {
                    violations += chance > 1 ? 1 : 0;
                    made.add(event);
                    unreported++;
                } else {
                    violations = -trial.boundViolations();
                }
            }
            if (made.size() == PIECE) {
                pieces.accept(made);
                made = new ArrayList<>(PIECE);
            }
        }
        if (!made.isEmpty()) {
            pieces.accept(made);
        }
        watcher.made(unreported);
        return new Effort(trials, violations + trial.boundViolations());
    }

    private static void weigh(double[] weights, Trial trial, double nominal, RandomStream spare) {
        weights[0] = nominal;
        if (weights.length > 1) {
            trial.vary(weights, spare);
            for (int i = 1; i < weights.length; i++) {
                weights[i] *= nominal;
            }
        }
    }
}
