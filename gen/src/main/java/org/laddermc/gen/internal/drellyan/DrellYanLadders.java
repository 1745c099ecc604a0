package org.laddermc.gen.internal.drellyan;

import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.RapidityRule;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.singlet.LadderPair;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.FirstOrder;
import org.laddermc.gen.process.RandomStream;

/** The step of the ladders and the weight in Drell–Yan. One object serves event after event. */
final class DrellYanLadders {
    private final Collider beams;
    private final RapidityRule[] rules = new RapidityRule[2];
    private final LadderPair ladders;
    private final LadderWeight weight;

    DrellYanLadders(Collider beams, FullTables tables, RandomStream random) {
        this.beams = beams;
        for (int side = 0; side < 2; side++) {
            rules[side] = new RapidityRule(tables.ladders(side), tables.ladders(1 - side), beams.s());
        }
        ladders = new LadderPair(beams, tables, rules, random);
        weight = new LadderWeight();
    }

    /** Starts both ladders at μ² = ŝ. */
    void start(DrellYanDensity.Picked picked) {
        double coupling = picked.firstOrderCoupling();
        for (int side = 0; side < 2; side++) {
            int other = 1 - side;
            rules[side].start(
                    picked.mass2(),
                    picked.t(),
                    coupling,
                    beams.get(other).flavour(picked.parton(other)),
                    picked.x(other));
            ladders.get(side)
                    .start(picked.parton(side), picked.x(side), picked.mass2(), picked.t(), picked.xf(side) > 0);
        }
        weight.clear();
    }

    /**
     * Evolves both quark lines, the one at the higher scale first. Only the g → qq̄ that ends a line can raise the
     * weight, and by less the lower its scale, so this returns false as soon as the weight cannot exceed {@code
     * needed}.
     */
    boolean climbQuarkLines(DrellYanDensity.Picked picked, double needed) {
        double s = picked.mass2();
        double perS = 1 / s;
        double deltaFactor = picked.deltaFactor();
        double first = nextScale2(ladders.get(0));
        double second = nextScale2(ladders.get(1));
        while (first + second > 0) {
            double most =
                    (1 + SudakovFractions.mostDelta(perS * first)) * (1 + SudakovFractions.mostDelta(perS * second));
            if (weight.product() * most <= needed) {
                return false;
            }
            int side = first >= second ? 0 : 1;
            Rung rung = ladders.get(side).decide();
            if (rung != null) {
                weigh(rung, side, s, deltaFactor);
            }
            double next = nextScale2(ladders.get(side));
            first = side == 0 ? next : first;
            second = side == 0 ? second : next;
        }
        return true;
    }

    /** Completes both ladders, from wherever they are, and weighs all their rungs. */
    void weighWhole(DrellYanDensity.Picked picked) {
        for (int side = 0; side < 2; side++) {
            for (Rung rung : ladders.get(side).finish()) {
                weigh(rung, side, picked.mass2(), picked.deltaFactor());
            }
        }
    }

    private void weigh(Rung rung, int side, double s, double deltaFactor) {
        if (rung.kind() == Rung.Kind.FIRST_ORDER) {
            weight.add(rung, side, deltaFactor * SudakovFractions.delta(rung, s));
        }
    }

    LadderPair pair() {
        return ladders;
    }

    /** Returns the μ² of a quark line's next trial, or 0 if the line has ended. */
    private static double nextScale2(BackwardLadder ladder) {
        if (!ladder.onLine()) {
            return 0;
        }
        ladder.descend();
        return ladder.mu2();
    }

    LadderWeight weight() {
        return weight;
    }

    /** Draws the term of first order, for a Born point of this weight. */
    void firstOrder(DrellYanDensity.Picked picked, double bornWeight, FirstOrder emissions) {
        double s = picked.mass2();
        ladders.firstOrder(
                picked.point(),
                (rung, factor) -> emissions.accept(
                        Math.sqrt(SudakovFractions.of(rung, s).pt2()),
                        bornWeight * factor * (1 + SudakovFractions.delta(rung, s))));
    }
}
