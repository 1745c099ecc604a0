package org.laddermc.gen.internal.drellyan;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.AnnihilationSetup;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.hard.ElectroweakWeights;
import org.laddermc.gen.internal.ladder.BackwardLadder;
import org.laddermc.gen.internal.qed.FinalStateRadiation;
import org.laddermc.gen.internal.sampling.FoamPoints;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.HardestEmission;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.internal.tail.Steerable;
import org.laddermc.gen.internal.weight.FullModel;
import org.laddermc.gen.internal.weight.FullTables;
import org.laddermc.gen.internal.weight.LadderWeight;
import org.laddermc.gen.internal.weight.Reweighter;
import org.laddermc.gen.internal.weight.Tabulator;
import org.laddermc.gen.process.FirstOrder;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/** W and Z production in the full model: a Born point, and its {@link DrellYanLadders}. */
public final class DrellYanTrial implements Steerable {
    private final FullTables tables;
    private final Reweighter reweighter;
    private final RandomStream random;
    private final DrellYanDensity density;
    private final DrellYanRecord record;
    private final ElectroweakWeights electroweak;
    private final boolean nlo;
    private final boolean hardestOnly;
    private final DrellYanLadders ladders;
    private final UnaryOperator<HardEvent> photons;
    private final FoamPoints points;

    private DrellYanDensity.@Nullable Picked born;
    private DrellYanRecord.@Nullable Decayed built;
    private double bornWeight;

    private DrellYanTrial(AnnihilationSetup setup, BosonDecay decay, FullTables tables, RandomStream random) {
        this.tables = tables;
        reweighter = new Reweighter(setup.beams(), tables);
        this.random = random;
        points = new FoamPoints(tables.foam(), random);
        density = new DrellYanDensity(setup, tables.grid(), tables.nominal());
        record = new DrellYanRecord(setup.beams(), setup.born().alpha(), RecoilScheme.full(setup.card()), decay);
        electroweak = setup.electroweak();
        nlo = setup.card().get(Settings.NLO);
        photons = FinalStateRadiation.of(setup.card(), random);
        hardestOnly = setup.card().get(Settings.HARDEST_ONLY);
        ladders = new DrellYanLadders(setup.beams(), tables, random);
    }

    /** Builds the tables of a set-up. */
    public static FullModel model(DrellYanSetup setup, int threads) {
        return model(setup, BosonDecay.LEPTONS, threads);
    }

    static FullModel model(AnnihilationSetup setup, BosonDecay decay, int threads) {
        Tabulator tabulator = new Tabulator(setup);
        FullTables tables =
                FullTables.of(setup, tabulator, pdfs -> new DrellYanDensity(setup, tabulator.grid(), pdfs), threads);
        return new FullModel(setup, tables, random -> new DrellYanTrial(setup, decay, tables, random));
    }

    /** The first two steps of an event: the Born point, and the ladders as far as the weight needs them. */
    @Override
    public double draw(double threshold) {
        double[] unit = points.next();
        DrellYanDensity.Picked picked = density.at(points.term(), unit, random.uniform());
        double size = picked == null ? 0 : points.weight() * picked.size();
        if (picked == null || size * (nlo ? LadderWeight.CAP : 1) <= threshold) {
            return 0;
        }
        bornWeight = size * start(picked);
        return !nlo || ladders.climbQuarkLines(picked, threshold / size)
                ? bornWeight * ladders.weight().value()
                : 0;
    }

    /** Starts the ladders, and returns the sign of the Born density. */
    private double start(DrellYanDensity.Picked picked) {
        born = picked;
        ladders.start(picked);
        return picked.sign();
    }

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public double start(double[] point) {
        DrellYanDensity.Flavours flavours = density.at(point);
        return flavours == null || flavours.value() == 0
                ? 0
                : flavours.value() * start(flavours.pick(random.uniform()));
    }

    @Override
    public double mass2(double[] point) {
        return density.mass2(point);
    }

    @Override
    public BackwardLadder ladder(int side) {
        return ladders.pair().get(side);
    }

    @Override
    public double finish() {
        if (nlo) {
            ladders.weighWhole(Objects.requireNonNull(born));
        }
        return ladders.weight().value();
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
        Emissions whole = ladders.pair().finish(point.s());
        Emissions written = hardestOnly ? HardestEmission.of(whole, point) : whole;
        built = record.decayed(point, written, picked.alphaS(), picked.partons(), random);
        return built == null ? null : photons.apply(built.event());
    }

    @Override
    public void vary(double[] ratios, RandomStream spare) {
        DrellYanDensity.Picked picked = Objects.requireNonNull(born);
        reweighter.vary(picked, ladders.weight(), ratios);
        LeptonAngles.Lepton lepton = Objects.requireNonNull(built).lepton();
        int first = 1 + tables.variations().tables().size();
        electroweak.vary(picked.mass2(), picked.channel(), lepton.cos(), lepton.left(), ratios, first);
        if (tables.variations().weights().ladder()) {
            ladders.pair().reweight(ratios, spare);
        }
    }

    @Override
    public void firstOrder(FirstOrder emissions) {
        ladders.firstOrder(Objects.requireNonNull(born), bornWeight, emissions);
    }

    @Override
    public long boundViolations() {
        return ladders.pair().violations();
    }
}
