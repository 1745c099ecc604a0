package org.laddermc.gen.internal.dis;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.Damping;
import org.laddermc.gen.internal.ladder.FirstOrderProbe;
import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.run.FirstOrder;
import org.laddermc.gen.internal.run.Outcome;
import org.laddermc.gen.internal.run.Trial;
import org.laddermc.gen.internal.sampling.RandomStream;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;

/**
 * A Born point, its final-state ladder, and then its initial-state ladder from the x that the jet's mass has raised.
 * Each final-state rung and each rung of the quark line has its δ; the one of largest kT sets the helicity pattern.
 */
final class DisTrial implements Trial {
    private final FullTables tables;
    private final RandomStream random;
    private final DisDensity density;
    private final DisRecord record;
    private final FinalStateLadder jet;
    private final Damping damping;
    private final BackwardLadder ladder;
    private final int sign;
    private final boolean nlo;
    private final LadderWeight weight = new LadderWeight();
    private final double[] unit = new double[2];

    private DisPoint point = new DisPoint(0, 0, 0, 0, 0, true);
    private List<Rung> gluons = List.of();
    private @Nullable WideConversion wide;
    private @Nullable Rung wideRung;
    private double born;
    private double hardest2;
    private double sameShare;

    DisTrial(DisSetup setup, FullTables tables, RandomStream random) {
        this.tables = tables;
        this.random = random;
        density = new DisDensity(setup, tables.grid(), tables.nominal());
        record = new DisRecord(setup, setup.card().get(Settings.KT_CUT));
        sign = setup.sign();
        jet = new FinalStateLadder(tables.ladders(), sign, random);
        damping = new Damping(setup.card().get(Settings.DAMPING));
        ladder = new BackwardLadder(tables.ladders(), damping, sign, random);
        nlo = setup.card().get(Settings.NLO);
    }

    @Override
    public double draw(double threshold) {
        born = tables.foam().sample(random, unit) * density.at(unit);
        if (born * (nlo ? LadderWeight.CAP : 1) <= threshold) {
            return 0;
        }
        born *= density.pickFlavours(random.uniform());
        point = density.point(0.5);
        weight.clear();
        damping.start(point.q2());
        hardest2 = 0;
        sameShare = 1 / (1 + (1 - point.y()) * (1 - point.y()));
        if (density.xf() > 0) {
            evolve();
        } else {
            gluons = List.of();
            wide = null;
            ladder.start(point.struck(), point.x(), point.q2(), density.t(), false);
        }
        return born * weight.value() * density.helicityFactor(sameShare);
    }

    private void evolve() {
        LadderDensities.Slice densities = tables.ladders().densities().at(density.t());
        gluons = jet.evolve(point, density.t(), densities);
        double x = point.x();
        for (int i = 0; i < gluons.size(); i++) {
            Rung rung = gluons.get(i);
            correct(rung, OneEmission.finalState(rung, point.q2(), point.y()));
            x = rung.xParent();
        }
        ladder.start(point.struck(), x, point.q2(), density.t(), true);
        wide = new WideConversion(point, x, sign, densities, tables.ladders().coupling());
        wideRung = wide.draw(0, random);
        if (wideRung != null) {
            ladder.add(wideRung);
            correct(wideRung, OneEmission.initialState(wideRung, point.q2(), point.y()));
        }
        while (ladder.onQuarkLine()) {
            Rung rung = ladder.step();
            if (rung != null) {
                correct(rung, OneEmission.initialState(rung, point.q2(), point.y()));
            }
        }
    }

    private void correct(Rung rung, OneEmission exact) {
        if (nlo) {
            weight.add(rung, sign, exact.delta());
            if (rung.kt2() > hardest2) {
                hardest2 = rung.kt2();
                sameShare = exact.same() / (exact.same() + exact.opposite());
            }
        }
    }

    @Override
    public @Nullable Outcome build() {
        return record.build(density.point(sameShare), gluons, ladder.finish(), density.alphaS(), density.xf(), random);
    }

    @Override
    public void vary(double[] ratios, RandomStream spare) {
        tables.vary(density, weight, ratios);
        if (tables.variations().ladder()) {
            CouplingWeights weights = tables.ladders().couplingWeights();
            if (wide != null) {
                jet.reweight(point, density.t(), wide.densities(), weights, spare);
                wide.reweight(wideRung, weights, spare);
                ladder.reweight(weights, spare);
            }
            weights.writeTo(ratios);
        }
    }

    /** The ladders draw rungs with a coupling of their own and on top of the whole Born density; both are undone. */
    @Override
    public void firstOrder(FirstOrder emissions) {
        LadderTables ladders = tables.ladders();
        ObjDoubleConsumer<OneEmission> sink = (exact, factor) -> {
            double squared = exact.same() + exact.opposite();
            double helicities = density.helicityFactor(exact.same() / squared);
            emissions.accept(
                    Math.sqrt(exact.pt2()), born * density.firstOrderCoupling() * factor * squared * helicities);
        };
        LadderDensities.Slice densities = ladders.densities().at(density.t());
        for (Rung rung : jet.independent(point, density.t(), densities)) {
            sink.accept(
                    OneEmission.finalState(rung, point.q2(), point.y()),
                    1 / ladders.coupling().at(rung.kt2()));
        }
        WideConversion region = new WideConversion(point, point.x(), sign, densities, ladders.coupling());
        for (Rung rung = region.draw(0, random); rung != null; rung = region.draw(point.q2() / rung.mu2(), random)) {
            sink.accept(
                    OneEmission.initialState(rung, point.q2(), point.y()),
                    1 / ladders.coupling().at(point.q2()));
        }
        new FirstOrderProbe(ladders, damping, sign, random)
                .draw(point.struck(), point.x(), density.t(), (rung, factor) -> {
                    double scale2 = ladders.couplingScale2(rung.splitting(), rung.kt2(), rung.mu2());
                    sink.accept(
                            OneEmission.initialState(rung, point.q2(), point.y()),
                            factor / ladders.centralCoupling().at(scale2));
                });
    }

    @Override
    public long boundViolations() {
        return ladder.violations();
    }
}
