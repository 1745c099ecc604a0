package org.laddermc.gen.internal.drellyan;

import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.FirstOrderProbe;
import org.laddermc.gen.internal.ladder.RapidityRule;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.FirstOrder;
import org.laddermc.gen.process.RandomStream;

/** The step of the ladders and the weight in Drell–Yan. One object serves event after event. */
final class DrellYanLadders {
    private final Collider beams;
    private final FullTables tables;
    private final RandomStream random;
    private final RapidityRule[] rules = new RapidityRule[2];
    private final BackwardLadder[] ladders = new BackwardLadder[2];
    private final LadderWeight weight;

    DrellYanLadders(Collider beams, FullTables tables, RandomStream random) {
        this.beams = beams;
        this.tables = tables;
        this.random = random;
        for (int side = 0; side < 2; side++) {
            rules[side] = new RapidityRule(
                    tables.ladders(side), tables.ladders(1 - side).densities());
            ladders[side] = new BackwardLadder(tables.ladders(side), rules[side], beams.get(side), random);
        }
        weight = new LadderWeight(beams);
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
            ladders[side].start(picked.parton(side), picked.x(side), picked.mass2(), picked.t(), picked.xf(side) > 0);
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
        double slope = SudakovFractions.MAX_DELTA_SLOPE / s;
        double deltaFactor = picked.deltaFactor();
        double first = nextScale2(ladders[0]);
        double second = nextScale2(ladders[1]);
        while (first + second > 0) {
            if (weight.product() * (1 + slope * first) * (1 + slope * second) <= needed) {
                return false;
            }
            int side = first >= second ? 0 : 1;
            Rung rung = ladders[side].decide();
            if (rung != null) {
                weigh(rung, side, s, deltaFactor);
            }
            double next = nextScale2(ladders[side]);
            first = side == 0 ? next : first;
            second = side == 0 ? second : next;
        }
        return true;
    }

    /** Completes both ladders, from wherever they are, and weighs all their rungs. */
    void weighWhole(DrellYanDensity.Picked picked) {
        for (int side = 0; side < 2; side++) {
            for (Rung rung : ladders[side].finish()) {
                weigh(rung, side, picked.mass2(), picked.deltaFactor());
            }
        }
    }

    private void weigh(Rung rung, int side, double s, double deltaFactor) {
        if (rung.kind() == Rung.Kind.FIRST_ORDER) {
            weight.add(rung, side, deltaFactor * SudakovFractions.delta(rung, s));
        }
    }

    BackwardLadder get(int side) {
        return ladders[side];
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

    /** Completes both ladders. */
    Emissions finish(double s) {
        return Emissions.of(ladders[0].finish(), ladders[1].finish(), s);
    }

    /** Writes the completed ladders' weights for other couplings to the last two places of an array. */
    void reweight(double[] ratios, RandomStream spare) {
        CouplingWeights weights = tables.ladders(0).couplingWeights();
        ladders[0].reweight(weights, spare);
        ladders[1].reweight(weights, spare);
        weights.writeTo(ratios);
    }

    /** Draws the term of first order, for a Born point of this weight. */
    void firstOrder(DrellYanDensity.Picked picked, double bornWeight, FirstOrder emissions) {
        double s = picked.mass2();
        for (int side = 0; side < 2; side++) {
            new FirstOrderProbe(tables.ladders(side), rules[side], beams.get(side), random)
                    .draw(
                            picked.parton(side),
                            picked.x(side),
                            picked.t(),
                            (rung, factor) -> emissions.accept(
                                    Math.sqrt(SudakovFractions.of(rung, s).pt2()),
                                    bornWeight * factor * (1 + SudakovFractions.delta(rung, s))));
        }
    }

    long violations() {
        return ladders[0].violations() + ladders[1].violations();
    }
}
