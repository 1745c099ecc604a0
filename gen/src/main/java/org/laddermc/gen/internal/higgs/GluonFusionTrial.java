package org.laddermc.gen.internal.higgs;

import java.util.List;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.Electroweak;
import org.laddermc.gen.internal.hard.GluonFusionSetup;
import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.GluonLineRule;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.HardestEmission;
import org.laddermc.gen.internal.singlet.LadderPair;
import org.laddermc.gen.internal.singlet.PartonSystem;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.internal.tail.Steerable;
import org.laddermc.gen.internal.weight.FullModel;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.internal.weight.Reweighter;
import org.laddermc.gen.internal.weight.Tabulator;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.FirstOrder;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/** gg → H in the full model: a Born point, which has the whole weight, and its two ladders. */
public final class GluonFusionTrial implements Steerable {
    /** The least share of qq̄ → Hg in steered trials. That channel is rare but hard, and no ladder makes it. */
    private static final double STEERED_PAIRS = 0.2;

    private final Collider beams;
    private final FullTables tables;
    private final Reweighter reweighter;
    private final RandomStream random;
    private final GluonFusionDensity density;
    private final RecoilScheme recoil;
    private final double mass2;
    private final double alpha;
    private final boolean hardestOnly;
    private final GluonLineRule[] rules = new GluonLineRule[2];
    private final LadderPair ladders;
    private final double[] unit = new double[2];
    private GluonFusionDensity.@Nullable Picked born;
    private double weight;

    private GluonFusionTrial(GluonFusionSetup setup, FullTables tables, RandomStream random) {
        this.tables = tables;
        reweighter = new Reweighter(setup.beams(), tables);
        this.random = random;
        beams = setup.beams();
        density = new GluonFusionDensity(setup, tables.grid(), tables.nominal());
        recoil = RecoilScheme.full(setup.card()).untilted();
        mass2 = setup.mass2();
        alpha = Electroweak.of(setup.card()).alpha();
        hardestOnly = setup.card().get(Settings.HARDEST_ONLY);
        for (int side = 0; side < 2; side++) {
            rules[side] = new GluonLineRule(
                    tables.ladders(side),
                    setup.card().get(Settings.NLO),
                    mass2,
                    setup.card().get(Settings.DAMPING));
        }
        ladders = new LadderPair(beams, tables, rules, random);
    }

    /** Builds the tables of a set-up. */
    public static FullModel model(GluonFusionSetup setup, int threads) {
        Tabulator tabulator = new Tabulator(setup, (converted, log) -> GluonKernels.of(log));
        FullTables tables =
                FullTables.of(setup, tabulator, pdfs -> new GluonFusionDensity(setup, tabulator.grid(), pdfs), threads);
        return new FullModel(setup, tables, random -> new GluonFusionTrial(setup, tables, random));
    }

    @Override
    public double draw(double threshold) {
        double volume = tables.foam().sample(random, unit);
        GluonFusionDensity.Rapidity point = density.at(unit);
        double size = point == null ? 0 : volume * point.value();
        if (point == null || size <= threshold) {
            return 0;
        }
        weight = size * start(point.pick(random.uniform()));
        return weight;
    }

    @Override
    public int dimensions() {
        return unit.length;
    }

    @Override
    public double start(double[] unitPoint) {
        GluonFusionDensity.Rapidity point = density.at(unitPoint);
        if (point == null || point.value() == 0) {
            return 0;
        }
        double pairs = point.pairShare();
        double favoured = pairs > 0 ? Math.max(pairs, STEERED_PAIRS) : 0;
        return random.uniform() < favoured
                ? point.value() * pairs / favoured * start(point.pick(1 - pairs * random.uniform()))
                : point.value() * (1 - pairs) / (1 - favoured) * start(point.pick(0));
    }

    /** Starts both ladders, and returns the sign of the Born density. */
    private double start(GluonFusionDensity.Picked picked) {
        born = picked;
        startLadder(picked, 0);
        startLadder(picked, 1);
        return picked.sign();
    }

    private void startLadder(GluonFusionDensity.Picked picked, int side) {
        int parton = picked.parton(side);
        BackwardLadder ladder = ladders.get(side);
        rules[side].start(picked.firstOrderCoupling(), picked.virtual());
        if (side == picked.emitter()) {
            Rung rung = PairEmission.draw(
                    parton,
                    picked.x(side),
                    picked.s(),
                    beams.get(side),
                    tables.ladders(side).densities().at(picked.t()),
                    random);
            // The ladder starts just below the rung, which its coupling has not made.
            ladder.start(parton, picked.x(side), Math.nextDown(rung.mu2()), Math.log(rung.mu2()), true);
            ladder.add(rung);
        } else {
            ladder.start(parton, picked.x(side), picked.s(), picked.t(), picked.xf(side) > 0);
        }
        if (parton != Pdg.GLUON) {
            ladder.leaveLine();
        }
    }

    @Override
    public double mass2(double[] unitPoint) {
        return mass2;
    }

    @Override
    public BackwardLadder ladder(int side) {
        return ladders.get(side);
    }

    @Override
    public double finish() {
        ladders.finish(mass2);
        return 1;
    }

    @Override
    public @Nullable HardEvent build() {
        GluonFusionDensity.Picked picked = Objects.requireNonNull(born);
        Emissions whole = ladders.finish(mass2);
        Emissions written = whole;
        if (hardestOnly) {
            written = picked.emitter() < 0
                    ? HardestEmission.of(whole, picked)
                    : HardestEmission.keep(
                            whole, picked.emitter() * whole.first().size(), picked);
        }
        PartonSystem system = PartonSystem.of(beams, recoil, picked, written, random);
        if (system == null) {
            return null;
        }
        List<Particle> higgs = List.of(system.boson().particle(PartonSystem.FROM_PARTONS));
        return system.event(beams, higgs, written, alpha, picked.alphaS(), picked.partons(), random);
    }

    @Override
    public void vary(double[] ratios, RandomStream spare) {
        reweighter.vary(Objects.requireNonNull(born), new LadderWeight(), ratios);
        if (tables.variations().weights().ladder()) {
            ladders.reweight(ratios, spare);
        }
    }

    @Override
    public void firstOrder(FirstOrder emissions) {
        GluonFusionDensity.Picked picked = Objects.requireNonNull(born);
        ObjDoubleConsumer<Rung> rungs = (rung, factor) ->
                emissions.accept(Math.sqrt(SudakovFractions.of(rung, picked.s()).pt2()), weight * factor);
        if (picked.emitter() >= 0) {
            rungs.accept(ladders.get(picked.emitter()).finish().get(0), 1);
        } else {
            ladders.firstOrder(picked, rungs);
        }
    }

    @Override
    public long boundViolations() {
        return ladders.violations();
    }
}
