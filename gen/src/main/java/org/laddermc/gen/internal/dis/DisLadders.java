package org.laddermc.gen.internal.dis;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.Damping;
import org.laddermc.gen.internal.ladder.FirstOrderProbe;
import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.process.RandomStream;

/**
 * The step of the ladders and the weight in DIS: the final-state ladder, and then the initial-state one from the x that
 * the jet's mass has raised. Each final-state rung and each rung of the quark line has its δ; the one of largest kT
 * sets the helicity pattern. One object serves event after event.
 */
final class DisLadders {
    private final DisSetup setup;
    private final LadderTables tables;
    private final RandomStream random;
    private final FinalStateLadder jet;
    private final Damping damping;
    private final BackwardLadder ladder;
    private final boolean nlo;
    private final LadderWeight weight;

    private List<Rung> gluons = List.of();
    private @Nullable WideConversion wide;
    private @Nullable Rung wideRung;
    private double hardest2;
    private double sameShare;

    DisLadders(DisSetup setup, LadderTables tables, RandomStream random) {
        this.setup = setup;
        this.tables = tables;
        this.random = random;
        jet = new FinalStateLadder(tables, setup.hadron(), random);
        damping = new Damping(setup.card().get(Settings.DAMPING));
        ladder = new BackwardLadder(tables, damping, setup.hadron(), random);
        nlo = setup.card().get(Settings.NLO);
        weight = new LadderWeight();
    }

    /**
     * Draws the rungs that the weight needs; t is ln Q².
     *
     * @param evolves false for a quark whose density is negative, which gets no rungs
     */
    void evolve(DisPoint point, double t, boolean evolves) {
        weight.clear();
        damping.start(point.q2());
        hardest2 = 0;
        sameShare = 1 / (1 + (1 - point.y()) * (1 - point.y()));
        if (!evolves) {
            gluons = List.of();
            wide = null;
            ladder.start(point.struck(), point.x(), point.q2(), t, false);
            return;
        }
        LadderDensities.Slice densities = tables.densities().at(t);
        gluons = jet.evolve(point, t, densities);
        double x = point.x();
        for (int i = 0; i < gluons.size(); i++) {
            Rung rung = gluons.get(i);
            correct(rung, OneEmission.finalState(rung, point.q2(), point.y()));
            x = rung.xParent();
        }
        ladder.start(point.struck(), x, point.q2(), t, true);
        wide = new WideConversion(point, x, setup.hadron(), densities, tables.coupling());
        wideRung = wide.draw(0, random);
        if (wideRung != null) {
            ladder.add(wideRung);
            correct(wideRung, OneEmission.initialState(wideRung, point.q2(), point.y()));
        }
        while (ladder.onLine()) {
            Rung rung = ladder.step();
            if (rung != null) {
                correct(rung, OneEmission.initialState(rung, point.q2(), point.y()));
            }
        }
    }

    private void correct(Rung rung, OneEmission exact) {
        if (nlo) {
            weight.add(rung, setup.side(), exact.delta());
            if (rung.kt2() > hardest2) {
                hardest2 = rung.kt2();
                sameShare = exact.same() / (exact.same() + exact.opposite());
            }
        }
    }

    LadderWeight weight() {
        return weight;
    }

    /** Returns the share of the matrix element in which the quark and the lepton have the same helicity. */
    double sameShare() {
        return sameShare;
    }

    /** Returns the gluons of the struck jet. */
    List<Rung> finalState() {
        return gluons;
    }

    /** Completes the initial-state ladder, and returns its rungs. */
    List<Rung> initialState() {
        return ladder.finish();
    }

    /** Writes the completed ladders' weights for other couplings to the last two places of an array. */
    void reweight(double t, double[] ratios, RandomStream spare) {
        CouplingWeights weights = tables.couplingWeights();
        if (wide != null) {
            jet.reweight(wide.point(), t, wide.densities(), weights, spare);
            wide.reweight(wideRung, weights, spare);
            ladder.reweight(weights, spare);
        }
        weights.writeTo(ratios);
    }

    /** Draws the term of first order, and hands each emission over with the factor that takes its coupling out. */
    void firstOrder(DisPoint point, double t, ObjDoubleConsumer<OneEmission> emissions) {
        LadderDensities.Slice densities = tables.densities().at(t);
        for (Rung rung : jet.independent(point, t, densities)) {
            emissions.accept(
                    OneEmission.finalState(rung, point.q2(), point.y()),
                    1 / tables.coupling().at(rung.kt2()));
        }
        WideConversion region = new WideConversion(point, point.x(), setup.hadron(), densities, tables.coupling());
        for (Rung rung = region.draw(0, random); rung != null; rung = region.draw(point.q2() / rung.mu2(), random)) {
            emissions.accept(
                    OneEmission.initialState(rung, point.q2(), point.y()),
                    1 / tables.coupling().at(point.q2()));
        }
        new FirstOrderProbe(tables, damping, setup.hadron(), random)
                .draw(point.struck(), point.x(), t, (rung, factor) -> {
                    double scale2 = tables.couplingScale2(rung.splitting(), rung.kt2(), rung.mu2());
                    emissions.accept(
                            OneEmission.initialState(rung, point.q2(), point.y()),
                            factor / tables.centralCoupling().at(scale2));
                });
    }

    long violations() {
        return ladder.violations();
    }
}
