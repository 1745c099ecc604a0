package org.laddermc.gen.internal.sample;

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
 * @param inclusive the cross section before cuts
 * @param norm the mean over all trials of the probability that one is written, for unweighted events times the weight
 *     bound
 */
record IntegrationRun(CrossSection crossSection, CrossSection inclusive, double norm, long boundViolations) {
    private static final int BLOCK = 1 << 13;
    private static final int BLOCKS_PER_ROUND = 16;

    /** Cuts are refused if fewer than {@link #LEAST_PASSING} of this many trials pass. */
    private static final int PATIENCE = 1 << 20;

    private static final int LEAST_PASSING = 10;

    /** Without a precision on the card, the run stops here whatever its error. */
    private static final long MAX_TRIALS = 1 << 25;

    private static final double BEST = 1e-3;
    private static final double WORST = 0.02;

    static IntegrationRun run(Model model, Selection selection, int threads, Watcher watcher) {
        CardValues card = model.card();
        boolean asked = card.has(Settings.PRECISION);
        double events = (double) card.get(Settings.EVENTS);
        double goal = asked ? card.get(Settings.PRECISION) : Math.max(BEST, Math.min(WORST, 1 / Math.sqrt(events)));
        double keptByRun = events * (card.get(Settings.UNWEIGHTED) ? model.weightBound() : 1);
        Sums all = new Sums();
        while (true) {
            long first = all.trials / BLOCK;
            Workers.map(threads, BLOCKS_PER_ROUND, index -> block(model, selection, first + index))
                    .forEach(all::add);
            boolean spent = all.trials >= MAX_TRIALS || (all.kept >= keptByRun && all.relativeError() <= WORST);
            if (all.passing >= LEAST_PASSING && (all.relativeError() <= goal || (spent && !asked))) {
                CrossSection crossSection = new CrossSection(all.sum / all.trials, all.error(all.sum, all.squares));
                return new IntegrationRun(
                        crossSection,
                        new CrossSection(all.uncut / all.trials, all.error(all.uncut, all.uncutSquares)),
                        all.kept / all.trials,
                        all.violations);
            }
            double share = Math.pow(goal / all.relativeError(), 2);
            watcher.integrated(asked ? share : Math.max(share, (double) all.trials / MAX_TRIALS));
            if (all.passing < LEAST_PASSING && all.trials >= PATIENCE) {
                throw new BadSetting(
                        selection.hasCuts() ? "cuts" : "process",
                        (all.passing == 0 ? "none" : "only " + all.passing) + " of " + all.trials + " trial events "
                                + (selection.hasCuts() ? "passed; loosen the cuts" : "had a cross section"));
            }
        }
    }

    private static Sums block(Model model, Selection selection, long index) {
        Trial trial = model.trial(new RandomStream(Seeds.of(model.card()), RandomStream.Use.INTEGRATION, index));
        boolean unweighted = model.card().get(Settings.UNWEIGHTED);
        // Every trial of a model with a weight bound has an event, so it need not be built to be counted.
        boolean looks = !selection.keepsAll() || Double.isInfinite(model.weightBound());
        Sums sums = new Sums();
        for (int i = 0; i < BLOCK; i++) {
            double weight = trial.draw(0);
            double acceptance = weight == 0 ? 0 : 1;
            sums.addUncut(weight / trial.bias());
            if (looks && weight != 0) {
                HardEvent hard = trial.build();
                acceptance = hard == null ? 0 : selection.acceptance(hard);
            }
            if (acceptance > 0) {
                sums.add(weight / trial.bias(), unweighted ? Math.abs(weight) * acceptance : acceptance);
            }
        }
        sums.trials = BLOCK;
        sums.violations = trial.boundViolations();
        return sums;
    }

    private static final class Sums {
        private long trials;
        private long passing;
        private long violations;
        private double sum;
        private double squares;
        private double uncut;
        private double uncutSquares;
        private double kept;
        private double keptSquares;

        void add(double weight, double acceptance) {
            passing++;
            sum += weight;
            squares += weight * weight;
            kept += acceptance;
            keptSquares += acceptance * acceptance;
        }

        void addUncut(double weight) {
            uncut += weight;
            uncutSquares += weight * weight;
        }

        void add(Sums other) {
            uncut += other.uncut;
            uncutSquares += other.uncutSquares;
            trials += other.trials;
            passing += other.passing;
            violations += other.violations;
            sum += other.sum;
            squares += other.squares;
            kept += other.kept;
            keptSquares += other.keptSquares;
        }

        double error(double total, double totalSquares) {
            return Math.sqrt(Math.max(totalSquares - total * total / trials, 0)) / trials;
        }

        double relativeError() {
            return trials * Math.max(error(sum, squares) / Math.abs(sum), error(kept, keptSquares) / kept);
        }
    }
}
