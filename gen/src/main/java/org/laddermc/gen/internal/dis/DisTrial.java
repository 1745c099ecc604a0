package org.laddermc.gen.internal.dis;

import java.util.List;
import java.util.Objects;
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
import org.laddermc.gen.internal.weight.FullModel;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.internal.weight.Tabulator;
import org.laddermc.gen.process.FirstOrder;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;
import org.laddermc.pdf.qcd.Kernel;
import org.laddermc.pdf.qcd.Qcd;

/**
 * A Born point, its final-state ladder, and then its initial-state ladder from the x that the jet's mass has raised.
 * Each final-state rung and each rung of the quark line has its δ; the one of largest kT sets the helicity pattern.
 */
public final class DisTrial implements Trial {
    /** F = 2C_F [−ln(1−z)/(1−z) − 3/(4(1−z)) + (3+z)/4]₊, what the final-state ladder does to x (eq:CFord1). */
    private static final Kernel FINAL_STATE =
            new Kernel(z -> 2 * Qcd.CF * ((3 + z) / 4 - (Math.log(1 - z) + 0.75) / (1 - z)), true);

    /** D = −P_qg(z) ln(1−z), the integral of the {@link WideConversion}. */
    private static final Kernel WIDE_CONVERSION = new Kernel(z -> -Qcd.pqg(z) * Math.log(1 - z), false);

    private final DisSetup setup;
    private final FullTables tables;
    private final LadderTables ladders;
    private final RandomStream random;
    private final DisDensity density;
    private final DisRecord record;
    private final FinalStateLadder jet;
    private final Damping damping;
    private final BackwardLadder ladder;
    private final boolean nlo;
    private final LadderWeight weight;
    private final double[] unit = new double[2];

    private DisDensity.@Nullable Picked born;
    private double bornWeight;
    private List<Rung> gluons = List.of();
    private @Nullable WideConversion wide;
    private @Nullable Rung wideRung;
    private double hardest2;
    private double sameShare;

    private DisTrial(DisSetup setup, FullTables tables, RandomStream random) {
        this.setup = setup;
        this.tables = tables;
        ladders = tables.ladders(setup.side());
        this.random = random;
        density = new DisDensity(setup, tables.grid(), tables.nominal());
        record = new DisRecord(setup, setup.card().get(Settings.KT_CUT));
        jet = new FinalStateLadder(ladders, setup.hadron(), random);
        damping = new Damping(setup.card().get(Settings.DAMPING));
        ladder = new BackwardLadder(ladders, damping, setup.hadron(), random);
        nlo = setup.card().get(Settings.NLO);
        weight = new LadderWeight(setup.beams());
    }

    /** Builds the tables of a set-up. */
    public static FullModel model(DisSetup setup, int threads) {
        Tabulator tabulator = new Tabulator(setup, FINAL_STATE, WIDE_CONVERSION);
        FullTables tables =
                FullTables.of(setup, tabulator, pdfs -> new DisDensity(setup, tabulator.grid(), pdfs), threads);
        return new FullModel(setup, tables, random -> new DisTrial(setup, tables, random));
    }

    @Override
    public double draw(double threshold) {
        double volume = tables.foam().sample(random, unit);
        DisDensity.Flavours flavours = density.at(unit);
        if (flavours == null || volume * flavours.value() * (nlo ? LadderWeight.CAP : 1) <= threshold) {
            return 0;
        }
        DisDensity.Picked picked = flavours.pick(random.uniform());
        born = picked;
        bornWeight = volume * flavours.value() * picked.sign();
        sameShare = picked.bornSameShare();
        DisPoint point = picked.point(sameShare);
        weight.clear();
        damping.start(point.q2());
        hardest2 = 0;
        if (picked.xf() > 0) {
            evolve(point, picked.t());
        } else {
            gluons = List.of();
            wide = null;
            ladder.start(point.struck(), point.x(), point.q2(), picked.t(), false);
        }
        return bornWeight * weight.value() * picked.helicityFactor(sameShare);
    }

    private void evolve(DisPoint point, double t) {
        LadderDensities.Slice densities = ladders.densities().at(t);
        gluons = jet.evolve(point, t, densities);
        double x = point.x();
        for (int i = 0; i < gluons.size(); i++) {
            Rung rung = gluons.get(i);
            correct(rung, OneEmission.finalState(rung, point.q2(), point.y()));
            x = rung.xParent();
        }
        ladder.start(point.struck(), x, point.q2(), t, true);
        wide = new WideConversion(point, x, setup.hadron(), densities, ladders.coupling());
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
            weight.add(rung, setup.side(), exact.delta());
            if (rung.kt2() > hardest2) {
                hardest2 = rung.kt2();
                sameShare = exact.same() / (exact.same() + exact.opposite());
            }
        }
    }

    @Override
    public @Nullable HardEvent build() {
        DisDensity.Picked picked = Objects.requireNonNull(born);
        return record.build(picked.point(sameShare), gluons, ladder.finish(), picked.alphaS(), picked.xf(), random);
    }

    @Override
    public void vary(double[] ratios, RandomStream spare) {
        DisDensity.Picked picked = Objects.requireNonNull(born);
        tables.vary(picked, weight, ratios);
        if (tables.variations().weights().ladder()) {
            CouplingWeights weights = ladders.couplingWeights();
            if (wide != null) {
                jet.reweight(wide.point(), picked.t(), wide.densities(), weights, spare);
                wide.reweight(wideRung, weights, spare);
                ladder.reweight(weights, spare);
            }
            weights.writeTo(ratios);
        }
    }

    /** The ladders draw rungs with a coupling of their own and on top of the whole Born density; both are undone. */
    @Override
    public void firstOrder(FirstOrder emissions) {
        DisDensity.Picked picked = Objects.requireNonNull(born);
        DisPoint point = picked.point(sameShare);
        ObjDoubleConsumer<OneEmission> sink = (exact, factor) -> {
            double squared = exact.same() + exact.opposite();
            double helicities = picked.helicityFactor(exact.same() / squared);
            emissions.accept(
                    Math.sqrt(exact.pt2()), bornWeight * picked.firstOrderCoupling() * factor * squared * helicities);
        };
        LadderDensities.Slice densities = ladders.densities().at(picked.t());
        for (Rung rung : jet.independent(point, picked.t(), densities)) {
            sink.accept(
                    OneEmission.finalState(rung, point.q2(), point.y()),
                    1 / ladders.coupling().at(rung.kt2()));
        }
        WideConversion region = new WideConversion(point, point.x(), setup.hadron(), densities, ladders.coupling());
        for (Rung rung = region.draw(0, random); rung != null; rung = region.draw(point.q2() / rung.mu2(), random)) {
            sink.accept(
                    OneEmission.initialState(rung, point.q2(), point.y()),
                    1 / ladders.coupling().at(point.q2()));
        }
        new FirstOrderProbe(ladders, damping, setup.hadron(), random)
                .draw(point.struck(), point.x(), picked.t(), (rung, factor) -> {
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
