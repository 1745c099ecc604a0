package org.laddermc.gen.internal.paper;

import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.drellyan.BornPhaseSpace;
import org.laddermc.gen.internal.drellyan.BornPoint;
import org.laddermc.gen.internal.drellyan.DrellYanRecord;
import org.laddermc.gen.internal.drellyan.Luminosity;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.sampling.Foam;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/** Two constrained ladders (eq:LOMCFBmaster), raised to NLO by the weight 1 + Δ + Σδ (eq:NLODYMCwt). */
public final class PaperDrellYanTrial implements PaperTrial {
    private static final RandomStream.Azimuth ANY_AZIMUTH = new RandomStream.Azimuth(1, 0);

    private final Foam foam;
    private final RandomStream random;
    private final CrudeDrellYan crude;
    private final DrellYanRecord record;
    private final double alphaS;
    private final boolean nlo;
    private final double[] unit = new double[CrudeDrellYan.DIMENSIONS];
    private final Gluons[] ladders = {new Gluons(), new Gluons()};

    private double leading;
    private double real;

    PaperDrellYanTrial(DrellYanSetup setup, PaperInputs inputs, Foam foam, RandomStream random) {
        this.foam = foam;
        this.random = random;
        crude = new CrudeDrellYan(setup, inputs);
        record = new DrellYanRecord(setup.beams(), setup.born().alpha(), RecoilScheme.PAPER);
        alphaS = inputs.rules().alphaS();
        nlo = setup.card().get(Settings.NLO);
    }

    /** Returns δ of a gluon. */
    public static double delta(double z, double u) {
        return SudakovFractions.delta(Rung.gluon(1, z, u, 1, ANY_AZIMUTH), 1);
    }

    @Override
    public double draw(double threshold) {
        leading = foam.sample(random, unit) * crude.at(unit);
        real = 0;
        if (leading == 0) {
            return 0;
        }
        leading *= crude.pickFlavours(random.uniform());
        for (int side = 0; side < 2; side++) {
            Gluons gluons = ladders[side];
            leading *= crude.ladder().draw(crude.total(side), random, gluons);
            real += gluons.sum(PaperDrellYanTrial::delta);
        }
        return nlo ? leading * (1 + Luminosity.virtualAndSoft(alphaS / (2 * Math.PI)) + real) : leading;
    }

    @Override
    public double leadingWeight() {
        return leading;
    }

    @Override
    public double realCorrection() {
        return leading * real;
    }

    /** Returns the last trial's boson, before it recoils. */
    public BornPhaseSpace.Point point() {
        return crude.point();
    }

    /** Returns the last trial's gluons from the first (side 0) or second (side 1) beam. */
    public Gluons gluons(int side) {
        return ladders[side];
    }

    @Override
    public @Nullable HardEvent build() {
        BornPoint born = crude.born();
        return record.build(
                born,
                Emissions.of(
                        ladders[0].rungs(born.quark1(), born.x1(), born.s(), random),
                        ladders[1].rungs(born.quark2(), born.x2(), born.s(), random),
                        born.s()),
                alphaS,
                crude.partons(),
                random);
    }
}
