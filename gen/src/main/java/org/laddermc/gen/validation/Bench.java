package org.laddermc.gen.validation;

import org.laddermc.gen.Card;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.internal.paper.LadderRules;
import org.laddermc.gen.internal.sampling.Workers;
import org.laddermc.gen.process.RandomStream;

/**
 * What all checks share: the code that they measure, the physical inputs, and the way to run events.
 *
 * @param effort the factor on every number of events
 */
record Bench(Subject subject, long seed, double effort, int threads) {
    /** The ladders of the checks, unless one says otherwise. */
    static final LadderRules RULES = new LadderRules(0.2, 1, LadderRules.SOFT_CUT);

    private static final int BATCHES = 200;

    /** Makes one batch of events. */
    @FunctionalInterface
    interface Batch {
        void run(int events, RandomStream random, BatchSums sums);
    }

    /** Runs events. Each name has random streams of its own, so the result depends on no other run and on no thread. */
    Measurement measure(String name, double events, int slots, Batch batch) {
        int size = (int) Math.ceil(effort * events / BATCHES);
        long firstStream = (long) name.hashCode() * BATCHES;
        return new Measurement(
                Workers.map(threads, BATCHES, index -> {
                    BatchSums sums = new BatchSums(slots);
                    batch.run(size, new RandomStream(seed, RandomStream.Use.EVENTS, firstStream + index), sums);
                    return sums;
                }),
                size);
    }

    /** Returns the card of a process in the paper's model, with the built-in PDF. */
    CardValues card(String process) {
        return Card.of(process)
                .with("seed", seed)
                .with("ladder.model", "paper")
                .with("ladder.alpha-s", RULES.alphaS())
                .with("ladder.q0", RULES.q0())
                .values();
    }
}
