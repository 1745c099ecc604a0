package org.laddermc.gen.internal.sample;

import java.util.function.Function;
import org.laddermc.event.Event;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Seeds;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.tail.Steerable;
import org.laddermc.gen.internal.tail.Tail;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;

/**
 * Where a card's trials come from, and the chance with which each is written. Under a bias, or cuts that few plain
 * trials pass, they come from a {@link Tail}.
 *
 * @param unweighted whether a trial above the level is written with the weight of one at the level
 * @param level the weight times acceptance from which a trial is always written; 0 if its weight plays no part
 */
record Sieve(Function<RandomStream, Trial> trials, Selection cuts, PtBias bias, boolean unweighted, double level) {
    private static final int PROBES = 4096;
    /** Plain trials serve if this share of them passes. */
    private static final double PLENTY = 0.04;

    /** Steered trials must be this many times fewer than plain ones. */
    private static final double WORTHWHILE = 2;

    private static final int LEAST_PASSING = 30;

    /** Returns the sieve of a model's card, with a bias of this power in place of the card's. */
    static Sieve of(Model model, double power, int threads) {
        CardValues card = model.card();
        Selection cuts = Selection.of(card);
        boolean unweighted = card.get(Settings.UNWEIGHTED);
        double bound = unweighted ? model.weightBound() : 0;
        Sieve plain = new Sieve(model::trial, cuts, PtBias.NONE, unweighted, bound);
        if (power == 0 && !cuts.hasCuts()) {
            return plain;
        }
        Trial probe = model.trial(new RandomStream(Seeds.of(card), RandomStream.Use.SET_UP, 1));
        if (probe instanceof Steerable && (power > 0 || !plain.passesPlenty(probe))) {
            double leastPt = cuts.bosonPt().min();
            PtBias bias = PtBias.endless(power, leastPt);
            Tail.Goal goal = new Tail.Goal(
                    random -> (Steerable) model.trial(random),
                    hard -> acceptance(cuts, bias, hard.event(0, 1)),
                    leastPt,
                    model.setup().beams().s(),
                    Seeds.of(card));
            Tail tail = new Tail(goal, threads);
            if (tail.passing() >= LEAST_PASSING && (power > 0 || WORTHWHILE * tail.bound() < model.weightBound())) {
                // Biased events have weights anyway, so the rare large ones need not be cut down.
                boolean equal = unweighted && power == 0;
                return new Sieve(tail::trial, cuts, bias, equal, equal ? tail.bound() : tail.floor());
            }
        }
        return power == 0
                ? plain
                : new Sieve(model::trial, cuts, BiasTuner.tune(probe, cuts, power), unweighted, bound);
    }

    private boolean passesPlenty(Trial probe) {
        int passing = 0;
        for (int i = 0; i < PROBES && passing < PLENTY * PROBES; i++) {
            HardEvent hard = probe.draw(0) == 0 ? null : probe.build();
            passing += hard != null && acceptance(hard.event(0, 1)) > 0 ? 1 : 0;
        }
        return passing >= PLENTY * PROBES;
    }

    /** Returns whether no event has to be looked at. */
    boolean keepsAll() {
        return bias.power() == 0 && !cuts.hasCuts();
    }

    /** Returns 0 for an event that fails a cut, and else its bias. */
    double acceptance(Event event) {
        return keepsAll() ? 1 : acceptance(cuts, bias, event);
    }

    private static double acceptance(Selection cuts, PtBias bias, Event event) {
        double pt2 = cuts.bosonPt2(event);
        return pt2 < 0 ? 0 : bias.at(pt2);
    }

    /** Returns the absolute weight that a trial must exceed if its {@link #chance} is to exceed a uniform number. */
    double threshold(double uniform) {
        return bias.farPower() > 0 ? 0 : uniform * level;
    }

    /** Returns the chance that a trial is written. Above 1, an unweighted event has exceeded its bound. */
    double chance(double weight, double acceptance) {
        if (level == 0) {
            return acceptance;
        }
        double chance = Math.abs(weight) * acceptance / level;
        return unweighted ? chance : Math.min(chance, 1);
    }

    /** Returns a trial's weight over its chance. */
    double written(double weight, double acceptance) {
        return unweighted ? Math.copySign(level, weight) / acceptance : weight / chance(weight, acceptance);
    }
}
