package org.laddermc.gen.internal.hard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Card;
import org.laddermc.gen.Trials;
import org.laddermc.gen.card.Settings;

/**
 * The Born cross sections, which the generator shares with fixed order, against the textbook's vector and axial forms.
 */
class BornTest {
    private static final double MZ = 91.1876;
    private static final double MW = 80.385;
    private static final double GF = 1.1663787e-5;
    private static final double SIN2 = 1 - MW * MW / (MZ * MZ);
    private static final double ALPHA = Math.sqrt(2) * GF * MW * MW * SIN2 / Math.PI;
    private static final double PB = 3.893793721e8;

    /** A fermion's charge, and its couplings a = T₃ and v = T₃ − 2Q sin²θ. */
    private record Fermion(double q, double a) {
        static final Fermion ELECTRON = new Fermion(-1, -0.5);

        static Fermion quark(int id) {
            return id % 2 == 0 ? new Fermion(2.0 / 3, 0.5) : new Fermion(-1.0 / 3, -0.5);
        }

        double v() {
            return a - 2 * q * SIN2;
        }

        double squares() {
            return v() * v() + a * a;
        }
    }

    @ParameterizedTest
    @CsvSource({"20, false", "75, false", "91, false", "105, true", "150, false", "2000, false"})
    void theZHasItsRateAsymmetryAndPolarisation(double mass, boolean running) {
        double s = mass * mass;
        Electroweak inputs = Electroweak.of(
                Card.of("z").with("electroweak.running-width", running).values());
        DrellYanBorn born = new DrellYanBorn(inputs, List.of(Pdg.Z), List.of(Pdg.TAU));
        Complex chi = new Complex(s / (4 * SIN2 * (1 - SIN2)))
                .divide(new Complex(s - MZ * MZ, 2.4952 * (running ? s / MZ : MZ)));
        double re = 2 * chi.getReal();
        double abs2 = chi.norm() * chi.norm();
        Fermion l = Fermion.ELECTRON;
        assertThat(born.channels()).extracting(DrellYanBorn.Channel::antiquark).containsExactly(-1, -2, -3, -4, -5);
        for (DrellYanBorn.Channel channel : born.channels()) {
            Fermion q = Fermion.quark(channel.quark());
            double charges = q.q * l.q;
            double rate = charges * charges + re * charges * q.v() * l.v() + abs2 * q.squares() * l.squares();
            double forward = re * charges * q.a * l.a + abs2 * 4 * q.v() * q.a * l.v() * l.a;
            double helicity = -(re * charges * q.v() * l.a + abs2 * 2 * q.squares() * l.v() * l.a);
            Helicities found = born.at(s).helicities(channel);
            assertThat(found.total())
                    .isCloseTo(PB * 4 * Math.PI * ALPHA * ALPHA / (9 * s) * rate, withinPercentage(1e-9));
            assertThat((found.same() - found.opposite()) / found.total()).isCloseTo(forward / rate, within(1e-12));

            HelicityShares shares = born.at(s).shares(channel);
            double[] means = new double[2];
            for (double uniform = 0.0005; uniform < 1; uniform += 0.001) {
                means[0] += shares.same(uniform) ? 0.001 : -0.001;
                means[1] += shares.leftLepton(uniform) ? -0.001 : 0.001;
            }
            assertThat(means).containsExactly(new double[] {forward / rate, helicity / rate}, within(0.003));
        }
    }

    @ParameterizedTest
    @CsvSource({"24, 14, -13, 4, -3, 0.97343", "-24, 13, -14, 5, -2, 0.00355", "24, 14, -13, 2, -1, 0.97427"})
    void theWHasItsRateAndOneHelicity(int boson, int lepton, int antilepton, int quark, int antiquark, double ckm) {
        DrellYanBorn born = new DrellYanBorn(Electroweak.of(Card.of("w+").values()), List.of(boson), List.of(Pdg.MUON));
        DrellYanBorn.Channel channel = born.channels().stream()
                .filter(one -> one.quark() == quark && one.antiquark() == antiquark)
                .findFirst()
                .orElseThrow();
        double s = 7000;
        double expected = PB
                * Math.pow(GF * MW * MW * ckm, 2)
                / (18 * Math.PI)
                * s
                / (Math.pow(s - MW * MW, 2) + Math.pow(MW * 2.085, 2));
        assertThat(born.at(s).helicities(channel).total()).isCloseTo(expected, withinPercentage(1e-9));
        assertThat(born.at(s).shares(channel).leftLeft()).isCloseTo(1, within(1e-12));
        assertThat(channel.decays()).containsExactly(new DrellYanBorn.Decay(boson, lepton, antilepton));
        assertThat(born.channels()).hasSize(6);
    }

    @Test
    void theZDecaysToThreeNeutrinosWithoutThePhoton() {
        DrellYanBorn born =
                new DrellYanBorn(Electroweak.of(Card.of("z").values()), List.of(Pdg.Z), List.of(Settings.NEUTRINOS));
        DrellYanBorn.Channel channel = born.channels().get(0);
        double chi2 =
                Math.pow(900 / (4 * SIN2 * (1 - SIN2)), 2) / (Math.pow(900 - MZ * MZ, 2) + Math.pow(MZ * 2.4952, 2));
        assertThat(born.at(900).helicities(channel).total())
                .isCloseTo(
                        3
                                * PB
                                * 4
                                * Math.PI
                                * ALPHA
                                * ALPHA
                                / 8100
                                * chi2
                                * Fermion.quark(1).squares()
                                * 0.5,
                        withinPercentage(1e-9));
        assertThat(born.at(900).shares(channel).leftLeft()
                        + born.at(900).shares(channel).rightLeft())
                .isCloseTo(1, within(1e-12));
        assertThat(Stream.of(0.1, 0.5, 1.0)
                        .map(uniform -> channel.decay(uniform).lepton()))
                .containsExactly(12, 14, 16);
    }

    @Test
    void givenCouplingsTakeThePlaceOfDerivedOnes() {
        Electroweak angle =
                Electroweak.of(Trials.card("z;electroweak.sin2-theta-w=0.25").values());
        assertThat(angle.sin2()).isEqualTo(0.25);
        assertThat(angle.alpha()).isCloseTo(ALPHA * 0.25 / SIN2, withinPercentage(1e-9));
        Electroweak given =
                Electroweak.of(Trials.card("z;electroweak.alpha=0.01").values());
        assertThat(new DrellYanBorn(given, List.of(Pdg.Z), List.of(Pdg.MUON)).alpha())
                .isEqualTo(0.01);
    }

    /** α(M_Z²) is 1/128.9. */
    @ParameterizedTest
    @CsvSource({"false, 11, true, 128.9", "false, 11, false, 132.2", "true, 11, true, 132.2", "false, 14, true, 132.2"})
    void onlyThePhotonsCouplingRuns(boolean charged, int lepton, boolean running, double inverse) {
        DisBorn born = new DisBorn(Electroweak.of(Card.of("dis-nc").values()), charged, lepton, 0, running);
        assertThat(1 / born.alpha(MZ * MZ)).isCloseTo(inverse, within(0.1));
    }

    /** The generalised structure functions of a polarised beam, as HERA's papers give them. */
    @ParameterizedTest
    @CsvSource({"11, 0.4", "-11, 0.4", "-11, -1"})
    void theNeutralCurrentHasItsF2AndF3(int lepton, double polarisation) {
        double q2 = 9000;
        DisBorn born = new DisBorn(Electroweak.of(Card.of("dis-nc").values()), false, lepton, polarisation, false);
        double kappa = q2 / (q2 + MZ * MZ) / (4 * SIN2 * (1 - SIN2));
        Fermion l = Fermion.ELECTRON;
        double p = lepton < 0 ? polarisation : -polarisation;
        assertThat(born.channels()).hasSize(10);
        for (DisBorn.Channel channel : born.channels()) {
            Fermion q = Fermion.quark(Math.abs(channel.struck()));
            double f2 = q.q * q.q
                    - (l.v() + p * l.a) * kappa * 2 * q.q * q.v()
                    + (l.squares() + 2 * p * l.v() * l.a) * kappa * kappa * q.squares();
            double f3 = -(l.a + p * l.v()) * kappa * 2 * q.q * q.a
                    + (2 * l.v() * l.a + p * l.squares()) * kappa * kappa * 2 * q.v() * q.a;
            Helicities c = born.at(q2).helicities(channel);
            assertThat(c.total() / 2).isCloseTo(ALPHA * ALPHA * f2, withinPercentage(1e-9));
            assertThat((c.same() - c.opposite()) / 2)
                    .isCloseTo(Integer.signum(lepton * channel.struck()) * ALPHA * ALPHA * f3, withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "11, 2, 1, 0.97427, true",
        "11, -3, -4, 0.97343, false",
        "14, 1, 2, 0.97427, true",
        "-14, 2, 3, 0.22536, false",
        "-11, 1, 4, 0.22522, false",
        "-11, -2, -5, 0.00355, true"
    })
    void theChargedCurrentHasItsRate(int lepton, int struck, int outgoing, double ckm, boolean same) {
        double q2 = 3000;
        DisBorn born = new DisBorn(Electroweak.of(Card.of("dis-cc").values()), true, lepton, 0.3, true);
        Helicities c = born.at(q2)
                .helicities(born.channels().stream()
                        .filter(one -> one.struck() == struck && one.outgoing() == outgoing)
                        .findFirst()
                        .orElseThrow());
        double expected = PB
                * (lepton % 2 == 0 ? 2 : lepton > 0 ? 0.7 : 1.3)
                * Math.pow(GF * ckm / (1 + q2 / (MW * MW)), 2)
                / (2 * Math.PI);
        assertThat(DisBorn.flux(q2) * (same ? c.same() : c.opposite())).isCloseTo(expected, withinPercentage(1e-9));
        assertThat(same ? c.opposite() : c.same()).isZero();
        assertThat(born.scatteredLepton()).isEqualTo(Integer.signum(lepton) * (lepton % 2 == 0 ? 13 : 12));
    }
}
