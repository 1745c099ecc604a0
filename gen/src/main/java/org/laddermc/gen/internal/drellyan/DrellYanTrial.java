package org.laddermc.gen.internal.drellyan;

import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.FirstOrderProbe;
import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.RapidityRule;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.run.FirstOrder;
import org.laddermc.gen.internal.run.Outcome;
import org.laddermc.gen.internal.run.Trial;
import org.laddermc.gen.internal.sampling.RandomStream;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;

/** A Born point and two backward ladders that start at μ² = ŝ. */
final class DrellYanTrial implements Trial {
    private final FullTables tables;
    private final RandomStream random;
    private final DrellYanDensity density;
    private final DrellYanRecord record;
    private final RapidityRule forwardRule;
    private final RapidityRule backwardRule;
    private final BackwardLadder forward;
    private final BackwardLadder backward;
    private final int forwardSign;
    private final int backwardSign;
    private final boolean nlo;
    private final boolean hardestOnly;
    private final LadderWeight weight = new LadderWeight();
    private final double[] unit = new double[2];

    private double bornWeight;

    DrellYanTrial(DrellYanSetup setup, FullTables tables, RandomStream random) {
        this.tables = tables;
        this.random = random;
        density = new DrellYanDensity(setup, tables.grid(), tables.nominal());
        record = new DrellYanRecord(setup.beams(), setup.born(), RecoilScheme.full(setup.card()));
        forwardSign = setup.sign(0);
        backwardSign = setup.sign(1);
        forwardRule = new RapidityRule(tables.ladders());
        backwardRule = new RapidityRule(tables.ladders());
        forward = new BackwardLadder(tables.ladders(), forwardRule, forwardSign, random);
        backward = new BackwardLadder(tables.ladders(), backwardRule, backwardSign, random);
        nlo = setup.card().get(Settings.NLO);
        hardestOnly = setup.card().get(Settings.HARDEST_ONLY);
    }

    @Override
    public double draw(double threshold) {
        double size = tables.foam().sample(random, unit) * density.at(unit);
        if (size * (nlo ? LadderWeight.CAP : 1) <= threshold) {
            return 0;
        }
        bornWeight = size * density.pickFlavours(random.uniform());
        BornPhaseSpace.Point point = density.point();
        double coupling = density.firstOrderCoupling();
        LadderDensities.Slice hard = tables.ladders().densities().at(point.logMass2());
        forwardRule.start(point.mass2(), coupling, hard, backwardSign * density.parton(1), point.x2());
        backwardRule.start(point.mass2(), coupling, hard, forwardSign * density.parton(0), point.x1());
        forward.start(density.parton(0), point.x1(), point.mass2(), point.logMass2(), density.xf(0) > 0);
        backward.start(density.parton(1), point.x2(), point.mass2(), point.logMass2(), density.xf(1) > 0);
        weight.clear();
        return !nlo || climbQuarkLines(point.mass2(), threshold / size) ? bornWeight * weight.value() : 0;
    }

    /**
     * Evolves both quark lines, the one at the higher scale first. Only the g → qq̄ that ends a line can raise the
     * weight, and by less the lower its scale, so this returns false as soon as the weight cannot exceed {@code
     * needed}.
     */
    private boolean climbQuarkLines(double s, double needed) {
        double slope = SudakovFractions.MAX_DELTA_SLOPE / s;
        double deltaFactor = density.deltaFactor();
        double first = nextScale2(forward);
        double second = nextScale2(backward);
        while (first + second > 0) {
            if (weight.product() * (1 + slope * first) * (1 + slope * second) <= needed) {
                return false;
            }
            boolean inFirst = first >= second;
            BackwardLadder ladder = inFirst ? forward : backward;
            Rung rung = ladder.decide();
            if (rung != null && rung.kind() == Rung.Kind.FIRST_ORDER) {
                weight.add(rung, inFirst ? forwardSign : backwardSign, deltaFactor * SudakovFractions.delta(rung, s));
            }
            double next = nextScale2(ladder);
            first = inFirst ? next : first;
            second = inFirst ? second : next;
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
        return density.bias();
    }

    @Override
    public @Nullable Outcome build() {
        BornPoint born = density.bornPoint();
        Emissions whole = Emissions.of(forward.finish(), backward.finish(), born.s());
        Emissions written = hardestOnly ? HardestEmission.of(whole, born) : whole;
        return record.build(born, written, density.alphaS(), density.partons(), random);
    }

    @Override
    public void vary(double[] ratios, RandomStream spare) {
        tables.vary(density, weight, ratios);
        if (tables.variations().ladder()) {
            CouplingWeights weights = tables.ladders().couplingWeights();
            forward.reweight(weights, spare);
            backward.reweight(weights, spare);
            weights.writeTo(ratios);
        }
    }

    @Override
    public void firstOrder(FirstOrder emissions) {
        BornPhaseSpace.Point point = density.point();
        ObjDoubleConsumer<Rung> sink = (rung, factor) -> emissions.accept(
                Math.sqrt(SudakovFractions.of(rung, point.mass2()).pt2()),
                bornWeight * factor * (1 + SudakovFractions.delta(rung, point.mass2())));
        new FirstOrderProbe(tables.ladders(), forwardRule, forwardSign, random)
                .draw(density.parton(0), point.x1(), point.logMass2(), sink);
        new FirstOrderProbe(tables.ladders(), backwardRule, backwardSign, random)
                .draw(density.parton(1), point.x2(), point.logMass2(), sink);
    }

    @Override
    public long boundViolations() {
        return forward.violations() + backward.violations();
    }
}
