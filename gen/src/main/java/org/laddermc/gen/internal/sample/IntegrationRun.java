package org.laddermc.gen.internal.sample;

import java.util.function.IntFunction;
import org.laddermc.event.CrossSection;
import org.laddermc.gen.card.BadSetting;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Seeds;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.sampling.Workers;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;
import org.laddermc.gen.process.Watcher;

/**
 * The seeded run that fixes the cross section before the first event, as files need it in their headers.
 *
 * <p>It makes 2¹⁷ trials, which gives 0.06% when there are no cuts. It goes on until the card's {@code precision} is
 * reached. Without one it stops at an error of 1/√events, kept between 0.1% and 2%, or below 2% once it has made as
 * many trials as the run itself will.
 *
 * @param crossSection the cross section after cuts, times the sieve's bias
 * @param norm the mean over all trials of the chance that one is written
 * @param excess the share of the cross section by which trials exceed the bound of unweighting
 */
record IntegrationRun(CrossSection crossSection, double norm, double excess, long boundViolations) {
    private static final int BLOCK = 1 << 13;
    private static final int BLOCKS_PER_ROUND = 16;

    /** Cuts are refused if fewer than {@link #LEAST_PASSING} of this many trials pass. */
    private static final int PATIENCE = 1 << 20;

    private static final int LEAST_PASSING = 10;

    /** Without a precision on the card, the run stops here whatever its error. */
    private static final long MAX_TRIALS = 1 << 25;

    private static final double BEST = 1e-3;
    private static final double WORST = 0.02;

    static IntegrationRun run(Model model, Sieve sieve, int threads, Watcher watcher) {
        CardValues card = model.card();
        boolean asked = card.has(Settings.PRECISION);
        double events = (double) card.get(Settings.EVENTS);
        double goal = asked ? card.get(Settings.PRECISION) : Math.max(BEST, Math.min(WORST, 1 / Math.sqrt(events)));
        // Every trial of a model with a weight bound has an event, so it need not be built to be counted.
        boolean looks = !sieve.keepsAll() || Double.isInfinite(model.weightBound());
        Sums all = new Sums();
        while (true) {
            all.addRound(card, sieve, looks, threads);
            double error = all.relativeError();
            double ofRun = Math.min(all.chances.sum / events, Math.pow(WORST / error, 2));
            double spent = asked ? 0 : Math.max((double) all.trials / MAX_TRIALS, all.passing == 0 ? 0 : ofRun);
            if (all.passing >= LEAST_PASSING && (error <= goal || spent >= 1)) {
                return new IntegrationRun(
                        all.crossSection(), all.chances.sum / all.trials, all.excess / all.chances.sum, all.violations);
            }
            watcher.integrated(Math.max(Math.pow(goal / error, 2), spent));
            if (all.passing < LEAST_PASSING && all.trials >= PATIENCE) {
                boolean cuts = sieve.cuts().hasCuts();
                throw new BadSetting(
                        cuts ? "cuts" : "process",
                        (all.passing == 0 ? "none" : "only " + all.passing) + " of " + all.trials + " trial events "
                                + (cuts ? "passed; loosen the cuts" : "had a cross section"));
            }
        }
    }

    /** Returns the cross section before cuts, from one round of plain trials. */
    static CrossSection inclusive(Model model, int threads) {
        Sums all = new Sums();
        Sieve plain = new Sieve(model::trial, Selection.of(model.card()), PtBias.NONE, false, 0);
        all.addRound(model.card(), plain, false, threads);
        return all.crossSection();
    }

    /** Makes a block of trials. Unless it {@code looks} at their events, all of them pass. */
    private static Sums block(Sieve sieve, boolean looks, RandomStream random) {
        Trial trial = sieve.trials().apply(random);
        Sums sums = new Sums();
        for (int i = 0; i < BLOCK; i++) {
            double weight = trial.draw(0);
            double acceptance = weight == 0 ? 0 : 1;
            if (looks && weight != 0) {
                HardEvent hard = trial.build();
                acceptance = hard == null ? 0 : sieve.acceptance(hard.event(0, 1));
            }
            if (acceptance > 0) {
                sums.passing++;
                sums.weights.add(weight * acceptance / trial.bias());
                double chance = sieve.chance(weight, acceptance);
                sums.chances.add(chance);
                sums.excess += chance > 1 ? chance - 1 : 0;
            }
        }
        sums.violations = trial.boundViolations();
        return sums;
    }

    private static final class Sums {
        private final Sum weights = new Sum();
        private final Sum chances = new Sum();
        private double excess;
        private long trials;
        private long passing;
        private long violations;

        void addRound(CardValues card, Sieve sieve, boolean looks, int threads) {
            long first = trials / BLOCK;
            long seed = Seeds.of(card);
            IntFunction<Sums> piece =
                    index -> block(sieve, looks, new RandomStream(seed, RandomStream.Use.INTEGRATION, first + index));
            for (Sums block : Workers.map(threads, BLOCKS_PER_ROUND, piece)) {
                trials += BLOCK;
                passing += block.passing;
                violations += block.violations;
                weights.add(block.weights);
                chances.add(block.chances);
                excess += block.excess;
            }
        }

        CrossSection crossSection() {
            return new CrossSection(weights.sum / trials, weights.error(trials) / trials);
        }

        double relativeError() {
            return Math.max(weights.error(trials) / Math.abs(weights.sum), chances.error(trials) / chances.sum);
        }
    }

    private static final class Sum {
        private double sum;
        private double squares;

        void add(double value) {
            sum += value;
            squares += value * value;
        }

        void add(Sum other) {
            sum += other.sum;
            squares += other.squares;
        }

        /** Returns the error of the sum, over some trials of which the others gave 0. */
        double error(long trials) {
            return Math.sqrt(Math.max(squares - sum * sum / trials, 0));
        }
    }
}
