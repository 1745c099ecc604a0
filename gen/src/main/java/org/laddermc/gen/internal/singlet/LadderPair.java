package org.laddermc.gen.internal.singlet;

import java.util.function.ObjDoubleConsumer;
import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.FirstOrderProbe;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.RungRule;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.RandomStream;

/** The ladders of both hadrons. One object serves event after event. */
public final class LadderPair {
    private final LadderTables tables;
    private final BackwardLadder[] ladders = new BackwardLadder[2];
    private final FirstOrderProbe[] probes = new FirstOrderProbe[2];

    /** Creates them with a rule for each side. */
    public LadderPair(Collider beams, FullTables all, RungRule[] rules, RandomStream random) {
        tables = all.ladders(0);
        for (int side = 0; side < 2; side++) {
            ladders[side] = new BackwardLadder(all.ladders(side), rules[side], beams.get(side), random);
            probes[side] = new FirstOrderProbe(all.ladders(side), rules[side], beams.get(side), random);
        }
    }

    /** Returns the ladder of side 0 or 1. */
    public BackwardLadder get(int side) {
        return ladders[side];
    }

    /** Completes both ladders, for a singlet of the mass squared {@code s}. */
    public Emissions finish(double s) {
        return Emissions.of(ladders[0].finish(), ladders[1].finish(), s);
    }

    /** Writes the completed ladders' weights for other couplings to the last two places of an array. */
    public void reweight(double[] ratios, RandomStream spare) {
        CouplingWeights weights = tables.couplingWeights();
        ladders[0].reweight(weights, spare);
        ladders[1].reweight(weights, spare);
        weights.writeTo(ratios);
    }

    /** Draws the first-order rungs of both Born partons, as a {@link FirstOrderProbe} does. */
    public void firstOrder(Singlet born, ObjDoubleConsumer<Rung> rungs) {
        probes[0].draw(born.parton(0), born.x1(), Math.log(born.s()), rungs);
        probes[1].draw(born.parton(1), born.x2(), Math.log(born.s()), rungs);
    }

    /** Returns how many trials so far exceeded their bounds. */
    public long violations() {
        return ladders[0].violations() + ladders[1].violations();
    }
}
