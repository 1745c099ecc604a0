package org.laddermc.gen.validation;

import java.util.List;
import java.util.Objects;
import org.laddermc.event.Particle;
import org.laddermc.gen.internal.dis.OneEmission;
import org.laddermc.gen.internal.drellyan.BornPoint;
import org.laddermc.gen.internal.drellyan.DrellYanRecord;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.paper.ConstrainedLadder;
import org.laddermc.gen.internal.paper.Gluons;
import org.laddermc.gen.internal.paper.LadderRules;
import org.laddermc.gen.internal.paper.MarkovLadder;
import org.laddermc.gen.internal.paper.PaperDisTrial;
import org.laddermc.gen.internal.paper.PaperDrellYanTrial;
import org.laddermc.gen.internal.paper.PaperTrial;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.process.RandomStream;

/**
 * The generator's code, as the checks reach it. Each method only passes the call on; tests override one with a mistake,
 * to show that the checks notice.
 */
class Subject {
    /** A trial's weights in pb: at leading order, of the real correction alone, and at NLO. */
    record Weights(double leading, double real, double nlo) {}

    void markov(LadderRules rules, double scale2, RandomStream random, Gluons gluons) {
        new MarkovLadder(rules).draw(scale2, random, gluons);
    }

    double constrained(ConstrainedLadder ladder, double x, RandomStream random, Gluons gluons) {
        return ladder.draw(x, random, gluons);
    }

    Weights draw(PaperTrial trial) {
        double nlo = trial.draw(0);
        return new Weights(trial.leadingWeight(), trial.realCorrection(), nlo);
    }

    double drellYanDelta(double z, double u) {
        return PaperDrellYanTrial.delta(z, u);
    }

    List<Particle> drellYanEvent(
            DrellYanRecord record, BornPoint born, List<Rung> first, List<Rung> second, RandomStream random) {
        return Objects.requireNonNull(record.build(born, Emissions.of(first, second, born.s()), 0, null, random))
                .hardProcess();
    }

    /** Returns δ of a DIS rung whose μ² is in units of Q². */
    double disDelta(Rung rung, boolean finalState, double y) {
        return (finalState ? OneEmission.finalState(rung, 1, y) : OneEmission.initialState(rung, 1, y)).delta();
    }

    /** Returns the factor z_F by which a final-state ladder lowers Bjorken x. */
    double jetFraction(Gluons jet) {
        return 1 / PaperDisTrial.stretch(jet.jet(1));
    }
}
