package org.laddermc.gen.internal.drellyan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;
import org.laddermc.gen.Card;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.HelicityShares;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.HardestEmission;
import org.laddermc.gen.internal.singlet.PartonSystem;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/** The momenta of given rungs against closed forms. The beams are unequal, so that no mix-up of the sides can hide. */
class RecoilTest {
    private static final double S = 8100;
    private static final Collider BEAMS =
            Collider.of(Trials.card("z;energies=4000,7000").values());
    private static final RecoilScheme FULL = RecoilScheme.full(Card.of("z").values());
    private static final BornPoint BORN = born(0.02);

    private final RandomStream random = new RandomStream(1, RandomStream.Use.EVENTS, 0);

    private static BornPoint born(double x1) {
        return new BornPoint(
                S,
                2,
                -2,
                x1,
                S / (BEAMS.s() * x1),
                new HelicityShares(1, 0, 0),
                new DrellYanBorn.Decay(Pdg.Z, 15, -15));
    }

    private record Step(Splitting splitting, int parent, double z, double u, double phi, Rung.Kind kind) {}

    private static Step gluon(double z, double u, double phi, Rung.Kind kind) {
        return new Step(Splitting.Q_QG, 0, z, u, phi, kind);
    }

    private static List<Rung> ladder(BornPoint born, int side, Step... steps) {
        List<Rung> rungs = new ArrayList<>();
        int parton = side == 0 ? born.quark1() : born.quark2();
        double x = side == 0 ? born.x1() : born.x2();
        boolean onLine = true;
        for (Step step : steps) {
            int parent = step.parent == 0 ? parton : step.parent;
            rungs.add(new Rung(
                    step.splitting,
                    parton,
                    parent,
                    step.z,
                    step.u * S,
                    Rung.kt2(step.u * S, step.z),
                    x,
                    x / step.z,
                    new RandomStream.Azimuth(Math.cos(step.phi), Math.sin(step.phi)),
                    onLine,
                    step.kind));
            parton = parent;
            x /= step.z;
            onLine &= parent != Pdg.GLUON;
        }
        return rungs;
    }

    private static Emissions onOneSide(BornPoint born, int side, Step... steps) {
        List<Rung> rungs = ladder(born, side, steps);
        return Emissions.of(side == 0 ? rungs : List.of(), side == 0 ? List.of() : rungs, S);
    }

    private HardEvent build(RecoilScheme scheme, BornPoint born, Emissions rungs) {
        return new DrellYanRecord(BEAMS, 0, scheme).build(born, rungs, 0.1, null, random);
    }

    private FourVector boson(RecoilScheme scheme, Emissions rungs) {
        return build(scheme, BORN, rungs).hardProcess().get(2).momentum();
    }

    private static double bornRapidity(BornPoint born) {
        return 0.5
                * Math.log(born.x1()
                        * BEAMS.first().lightCone()
                        / (born.x2() * BEAMS.second().lightCone()));
    }

    @ParameterizedTest
    @CsvSource({"0, Q_QG, 0", "1, Q_QG, 0", "0, G_QQ, 21", "1, G_QQ, 21"})
    void oneFirstOrderRungHasThePapersMomenta(int side, Splitting splitting, int parent) {
        Emissions rung = onOneSide(BORN, side, new Step(splitting, parent, 0.3, 0.6, 2, Rung.Kind.FIRST_ORDER));
        List<Particle> paper = build(RecoilScheme.PAPER, BORN, rung).hardProcess();
        List<Particle> full = build(FULL, BORN, rung).hardProcess();
        for (int i : new int[] {0, 1, 2, 5}) {
            assertThat(full.get(i).momentum().minus(paper.get(i).momentum()).p())
                    .isLessThan(1e-10);
        }
        assertThat(Math.abs(full.get(2).momentum().rapidity() - bornRapidity(BORN)))
                .isGreaterThan(0.2);
        assertThat(full.get(5).momentum().phi()).isCloseTo(2, within(1e-12));
    }

    @Test
    void onlyFirstOrderRungsMoveTheRapidityEachAsItWouldAlone() {
        Step soft = gluon(0.6, 0.3, 1, Rung.Kind.FIRST_ORDER);
        Step conversion = new Step(Splitting.G_QQ, Pdg.GLUON, 0.4, 0.1, 2, Rung.Kind.FIRST_ORDER);
        Step other = gluon(0.5, 0.2, 4, Rung.Kind.FIRST_ORDER);
        double expected = boson(RecoilScheme.PAPER, onOneSide(BORN, 0, soft)).rapidity()
                + boson(RecoilScheme.PAPER, onOneSide(BORN, 0, conversion)).rapidity()
                + boson(RecoilScheme.PAPER, onOneSide(BORN, 1, other)).rapidity()
                - 2 * bornRapidity(BORN);
        Emissions all = Emissions.of(
                ladder(
                        BORN,
                        0,
                        gluon(0.7, 0.8, 0, Rung.Kind.HIGHER_ORDER),
                        soft,
                        conversion,
                        new Step(Splitting.Q_GQ, Pdg.CHARM, 0.5, 0.05, 3, Rung.Kind.HIGHER_ORDER),
                        new Step(Splitting.G_QQ, Pdg.GLUON, 0.6, 4e-4, 5, Rung.Kind.FORCED)),
                ladder(BORN, 1, other, gluon(0.2, 0.1, 5, Rung.Kind.HIGHER_ORDER)),
                S);
        List<Particle> event = build(FULL, BORN, all).hardProcess();
        assertThat(event.get(2).momentum().rapidity()).isCloseTo(expected, within(1e-12));
        FourVector balance = event.get(0).momentum().plus(event.get(1).momentum());
        for (Particle particle : event.subList(3, event.size())) {
            balance = balance.minus(particle.momentum());
            assertThat(particle.momentum().mass2()).isCloseTo(particle.mass() * particle.mass(), within(1e-7));
        }
        assertThat(balance.p() + Math.abs(balance.e())).isLessThan(1e-9);
        assertThat(event)
                .extracting(Particle::mass)
                .containsExactly(0.0, 0.0, 90.0, 1.77686, 1.77686, 0.0, 0.0, 0.0, 1.5, 1.5, 0.0, 0.0);
        assertThat(boson(FULL, HardestEmission.of(all, BORN)).rapidity()).isCloseTo(expected, within(1e-12));
    }

    /** Two opposite azimuths of the inner rung cancel its own kT, and leave what the outer one passes on. */
    @ParameterizedTest
    @CsvSource({"0", "1"})
    void theBosonTakesTheShareZOfAnEarlierRecoil(int side) {
        Step outer = gluon(0.5, 1e-5, 1, Rung.Kind.HIGHER_ORDER);
        FourVector sum = FourVector.ZERO;
        FourVector emitted = FourVector.ZERO;
        for (double phi : new double[] {0.3, 0.3 + Math.PI}) {
            List<Particle> event = build(
                            FULL, BORN, onOneSide(BORN, side, gluon(0.3, 2e-5, phi, Rung.Kind.HIGHER_ORDER), outer))
                    .hardProcess();
            sum = sum.plus(event.get(2).momentum().times(0.5));
            emitted = event.get(6).momentum();
        }
        assertThat(sum.px()).isCloseTo(-0.3 * emitted.px(), withinPercentage(0.1));
        assertThat(sum.py()).isCloseTo(-0.3 * emitted.py(), withinPercentage(0.1));
    }

    /** It alone is taken from partons on the beam axis, so it has the pT² = αβ·s of one emission. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.5, 5", "0.5, 0.1, 6"})
    void theMostCollinearRungOfBothSidesIsTakenOffFirstAndTiltsOnlyItsOwn(double u1, double u2, int place) {
        Emissions rungs = Emissions.of(
                ladder(BORN, 0, gluon(0.4, u1, 1, Rung.Kind.HIGHER_ORDER)),
                ladder(BORN, 1, gluon(0.4, u2, 2, Rung.Kind.HIGHER_ORDER)),
                S);
        List<Particle> event = build(FULL, BORN, rungs).hardProcess();
        List<Particle> paper = build(RecoilScheme.PAPER, BORN, rungs).hardProcess();
        // The other rung has raised its beam's x by 1/z, which narrows this one's angle to u·z.
        double u = 0.1 * 0.4;
        assertThat(event.get(place).momentum().pt2())
                .isCloseTo(S / 0.16 * 0.36 * u / ((1 + u) * (1 + u)), withinPercentage(1e-9));
        assertThat(event.get(11 - place).momentum().py())
                .isCloseTo(paper.get(11 - place).momentum().py(), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0.5, 1", "0.02, 0.99, 1.053066", "0.96, 0.99, 0"})
    void aSystemTooLightForItsQuarkTakesItsMassFromTheHadronsIfTheyHaveIt(double x, double z, double growth) {
        BornPoint born = new BornPoint(S, 5, -5, x, S / (BEAMS.s() * x), BORN.helicities(), BORN.decay());
        HardEvent made = build(
                FULL, born, onOneSide(born, 0, new Step(Splitting.G_QQ, Pdg.GLUON, z, 0.01, 1, Rung.Kind.FORCED)));
        double energy = made == null
                ? 0
                : made.hardProcess()
                        .get(0)
                        .momentum()
                        .plus(made.hardProcess().get(1).momentum())
                        .mass();
        assertThat(energy / Math.sqrt(S / z)).isCloseTo(growth, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0", "1"})
    void theBoostGoesAtMostHalfWayToTheLargestX(int side) {
        BornPoint born = born(side == 0 ? 0.9 : S / (BEAMS.s() * 0.9));
        Emissions rung = onOneSide(born, 1 - side, gluon(0.2, 0.9, 1, Rung.Kind.HIGHER_ORDER));
        double x = build(FULL, born, rung).hardProcess().get(side).momentum().e()
                / (BEAMS.get(side).lightCone() / 2);
        assertThat(x).isCloseTo((0.9 + Beam.MAX_X) / 2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.3, 1.65", "0.02, 0.02, 0.132"})
    void thePrimordialKtThatReachesTheBosonHasTheCardsWidth(double z1, double z2, double width) {
        Emissions rungs = Emissions.of(
                ladder(born(0.01), 0, gluon(z1, 1e-12, 1, Rung.Kind.HIGHER_ORDER)),
                ladder(born(0.01), 1, gluon(z2, 1e-12, 2, Rung.Kind.HIGHER_ORDER)),
                S);
        int events = 4000;
        double[] squares = new double[2];
        for (int i = 0; i < events; i++) {
            FourVector boson = build(FULL, born(0.01), rungs)
                    .event(1, 1)
                    .particles()
                    .get(4)
                    .momentum();
            squares[0] += boson.px() * boson.px() / events;
            squares[1] += boson.py() * boson.py() / events;
        }
        // A boson with less than a quarter of the system gets less: here 0.02/0.25 of the width.
        for (double square : squares) {
            assertThat(Math.sqrt(square)).isCloseTo(width, within(4 * width / Math.sqrt(2 * events)));
        }
    }

    /** A W-like lepton follows (1 + cos θ)² about the quark's axis, so its mean direction is half of that axis. */
    @Test
    void theHardestRungOfTheQuarkLinesPicksTheLeptonAxis() {
        Emissions rungs = Emissions.of(
                ladder(BORN, 0, gluon(0.99, 0.9, 1, Rung.Kind.FIRST_ORDER)),
                ladder(
                        BORN,
                        1,
                        gluon(0.98, 0.8, 2, Rung.Kind.HIGHER_ORDER),
                        new Step(Splitting.G_QQ, Pdg.GLUON, 0.2, 0.5, 0, Rung.Kind.HIGHER_ORDER),
                        new Step(Splitting.G_GG, 0, 0.1, 0.4, 2, Rung.Kind.HIGHER_ORDER)),
                S);
        Emissions hardInTheMiddle = onOneSide(
                BORN,
                0,
                gluon(0.9, 0.9, 1, Rung.Kind.FIRST_ORDER),
                gluon(0.3, 0.5, 1, Rung.Kind.HIGHER_ORDER),
                gluon(0.8, 0.1, 1, Rung.Kind.FIRST_ORDER));
        assertThat(LeptonAngles.hardest(hardInTheMiddle, PartonSystem.of(BEAMS, FULL, BORN, hardInTheMiddle, random))
                        .rung()
                        .z())
                .isEqualTo(0.3);
        int events = 10_000;
        FourVector mean = FourVector.ZERO;
        List<Particle> event = List.of();
        for (int i = 0; i < events; i++) {
            event = build(FULL, BORN, rungs).hardProcess();
            mean = mean.plus(direction(event, 3).times(1.0 / events));
        }
        // The conversion has β = 0.4 and α = 0.4. Its emitted quark stands for the antiquark, with the weight (1−z)².
        FourVector expected = direction(event, 7)
                .times(-0.8 * 0.8)
                .plus(direction(event, 0).times(0.6 * 0.6))
                .times(0.5);
        assertThat(mean.minus(expected).p()).isLessThan(4 * Math.sqrt(1.0 / events));
    }

    private static FourVector direction(List<Particle> event, int place) {
        FourVector atRest =
                event.get(place).momentum().toRestFrameOf(event.get(2).momentum(), 90);
        return atRest.times(1 / atRest.p());
    }

    @Test
    void theHardestEmissionIsAGluonOrOnTheQuarkLineAndSetsTheScale() {
        Step gluon = new Step(Splitting.G_GG, 0, 0.3, 0.2, 2, Rung.Kind.HIGHER_ORDER);
        List<Rung> second = ladder(
                BORN,
                1,
                new Step(Splitting.G_QQ, Pdg.GLUON, 0.5, 0.3, 0, Rung.Kind.FIRST_ORDER),
                gluon,
                new Step(Splitting.Q_GQ, 1, 0.1, 0.19, 1, Rung.Kind.HIGHER_ORDER));
        Emissions whole = Emissions.of(ladder(BORN, 0, gluon(0.9, 0.5, 1, Rung.Kind.FIRST_ORDER)), second, S);
        HardEvent outcome = build(FULL, BORN, HardestEmission.of(whole, BORN));
        FourVector alone = boson(RecoilScheme.PAPER, onOneSide(BORN, 1, gluon(0.3, 0.2, 2, Rung.Kind.FIRST_ORDER)));
        assertThat(outcome.hardProcess()).extracting(Particle::id).containsExactly(2, -2, 23, 15, -15, 21);
        assertThat(outcome.hardProcess()).allMatch(particle -> particle.showerScale() == 0);
        assertThat(outcome.hardProcess().get(2).momentum().px()).isCloseTo(alone.px(), within(1e-9));
        assertThat(outcome.scattering().scale()).isCloseTo(alone.pt(), within(1e-9));
        assertThat(outcome.scattering().ladders()).isEqualTo(new Scattering.Ladders(0, 1, 0));

        Emissions conversion =
                onOneSide(BORN, 0, new Step(Splitting.G_QQ, Pdg.GLUON, 0.5, 0.3, 0, Rung.Kind.FIRST_ORDER));
        outcome = build(FULL, BORN, HardestEmission.of(conversion, BORN));
        assertThat(outcome.hardProcess()).extracting(Particle::id).containsExactly(21, -2, 23, 15, -15, -2);
        assertThat(outcome.hardProcess().get(0).momentum().e())
                .isCloseTo(BORN.x1() * BEAMS.first().lightCone(), withinPercentage(1e-9));
        assertThat(outcome.scattering().scale())
                .isCloseTo(boson(RecoilScheme.PAPER, conversion).pt(), within(1e-9));

        outcome = build(
                FULL, BORN, HardestEmission.of(onOneSide(BORN, 0, gluon(0.5, 1.9e-4, 1, Rung.Kind.FIRST_ORDER)), BORN));
        assertThat(outcome.hardProcess()).hasSize(5);
        assertThat(outcome.scattering().scale()).isEqualTo(0.9);
    }
}
