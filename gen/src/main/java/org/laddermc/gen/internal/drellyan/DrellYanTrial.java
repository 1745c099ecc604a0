package org.laddermc.gen.internal.drellyan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.FirstOrderProbe;
import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.RapidityRule;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.weight.FullModel;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.internal.weight.Tabulator;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.FirstOrder;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;

/** W and Z production in the full model: a Born point, and two backward ladders that start at μ² = ŝ. */
public final class DrellYanTrial implements Trial {
    private final Collider beams;
    private final FullTables tables;
    private final RandomStream random;
    private final DrellYanDensity density;
    private final DrellYanRecord record;
    private final RapidityRule[] rules = new RapidityRule[2];
    private final BackwardLadder[] ladders = new BackwardLadder[2];
    private final boolean nlo;
    private final boolean hardestOnly;
    private final LadderWeight weight;
    private final double[] unit = new double[2];

    private DrellYanDensity.@Nullable Picked born;
    private double bornWeight;

    private DrellYanTrial(DrellYanSetup setup, FullTables tables, RandomStream random) {
        beams = setup.beams();
        this.tables = tables;
        this.random = random;
        density = new DrellYanDensity(setup, tables.grid(), tables.nominal());
        record = new DrellYanRecord(beams, setup.born().alpha(), RecoilScheme.full(setup.card()));
        for (int side = 0; side < 2; side++) {
            rules[side] = new RapidityRule(tables.ladders(side));
            ladders[side] = new BackwardLadder(tables.ladders(side), rules[side], beams.get(side), random);
        }
        nlo = setup.card().get(Settings.NLO);
        hardestOnly = setup.card().get(Settings.HARDEST_ONLY);
        weight = new LadderWeight(beams);
    }

    /** Builds the tables of a set-up. */
    public static FullModel model(DrellYanSetup setup, int threads) {
        Tabulator tabulator = new Tabulator(setup);
        FullTables tables =
                FullTables.of(setup, tabulator, pdfs -> new DrellYanDensity(setup, tabulator.grid(), pdfs), threads);
        return new FullModel(setup, tables, random -> new DrellYanTrial(setup, tables, random));
    }

    /** The first two steps of an event: the Born point, and the ladders as far as the weight needs them. */
    @Override
    public double draw(double threshold) {
        double volume = tables.foam().sample(random, unit);
        DrellYanDensity.Flavours flavours = density.at(unit);
        if (flavours == null) {
            return 0;
        }
        double size = volume * flavours.value();
        if (size * (nlo ? LadderWeight.CAP : 1) <= threshold) {
            return 0;
        }
        DrellYanDensity.Picked picked = flavours.pick(random.uniform());
        born = picked;
        bornWeight = size * picked.sign();
        startLadders(picked);
        return !nlo || climbQuarkLines(picked, threshold / size) ? bornWeight * weight.value() : 0;
    }

    private void startLadders(DrellYanDensity.Picked picked) {
        double coupling = picked.firstOrderCoupling();
        for (int side = 0; side < 2; side++) {
            int other = 1 - side;
            LadderDensities.Slice hard = tables.ladders(other).densities().at(picked.t());
            rules[side].start(
                    picked.mass2(), coupling, hard, beams.get(other).flavour(picked.parton(other)), picked.x(other));
            ladders[side].start(picked.parton(side), picked.x(side), picked.mass2(), picked.t(), picked.xf(side) > 0);
        }
        weight.clear();
    }

    /**
     * Evolves both quark lines, the one at the higher scale first. Only the g → qq̄ that ends a line can raise the
     * weight, and by less the lower its scale, so this returns false as soon as the weight cannot exceed {@code
     * needed}.
     */
    private boolean climbQuarkLines(DrellYanDensity.Picked picked, double needed) {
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
            if (rung != null && rung.kind() == Rung.Kind.FIRST_ORDER) {
                weight.add(rung, side, deltaFactor * SudakovFractions.delta(rung, s));
            }
            double next = nextScale2(ladders[side]);
            first = side == 0 ? next : first;
            second = side == 0 ? second : next;
        }
        return true;
    }

    /** Returns the μ² of a quark line's next trial, or 0 if the line has ended. */
    private static double nextScale2(BackwardLadder ladder) {
        if (!ladder.onQuarkLine()) {
            return 0;
        }
        ladder.descend();
        return ladder.mu2();
    }

    @Override
    public double bias() {
        return born == null ? 1 : born.bias();
    }

    /** Completes the ladders, and hands them to the steps that make particles. */
    @Override
    public @Nullable HardEvent build() {
        DrellYanDensity.Picked picked = Objects.requireNonNull(born);
        BornPoint point = picked.point();
        Emissions whole = Emissions.of(ladders[0].finish(), ladders[1].finish(), point.s());
        Emissions written = hardestOnly ? HardestEmission.of(whole, point) : whole;
        return record.build(point, written, picked.alphaS(), picked.partons(), random);
    }

    @Override
    public void vary(double[] ratios, RandomStream spare) {
        tables.vary(Objects.requireNonNull(born), weight, ratios);
        if (tables.variations().weights().ladder()) {
            CouplingWeights weights = tables.ladders(0).couplingWeights();
            ladders[0].reweight(weights, spare);
            ladders[1].reweight(weights, spare);
            weights.writeTo(ratios);
        }
    }

    @Override
    public void firstOrder(FirstOrder emissions) {
        DrellYanDensity.Picked picked = Objects.requireNonNull(born);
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

    @Override
    public long boundViolations() {
        return ladders[0].violations() + ladders[1].violations();
    }
}
