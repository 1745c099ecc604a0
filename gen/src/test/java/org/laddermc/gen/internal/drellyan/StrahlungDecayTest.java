package org.laddermc.gen.internal.drellyan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Mean;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.HelicityShares;
import org.laddermc.gen.internal.hard.StrahlungSetup;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.RandomStream.Azimuth;

/** The leptons of VH, with one rung or none, against flat phase space weighted with the helicity amplitudes. */
class StrahlungDecayTest {
    private static final double ENERGY = 300;
    private static final double S = ENERGY * ENERGY;
    private static final double POLE2 = 91.1876 * 91.1876;
    private static final double DAMPING = 91.1876 * 20;
    private static final StrahlungSetup SETUP = StrahlungSetup.of(
            Trials.card("zh;mass=20,.inf;electroweak.z-width=20").values());
    private static final DrellYanRecord RECORD = new DrellYanRecord(
            SETUP.beams(), 0, RecoilScheme.full(SETUP.card()), new StrahlungDecay(SETUP.strahlung()));

    private final RandomStream random = new RandomStream(1, RandomStream.Use.EVENTS, 0);

    /** An outgoing antiquark stands for an incoming quark, and the other way round. */
    private record Hadronic(FourVector quark, FourVector antiquark, FourVector system) {
        static Hadronic of(List<Particle> event) {
            FourVector[] quarks = new FourVector[2];
            event.stream()
                    .filter(one -> Pdg.isQuark(one.id()))
                    .forEach(one -> quarks[(one.id() > 0) != one.isFinal() ? 0 : 1] = one.momentum());
            return new Hadronic(
                    quarks[0],
                    quarks[1],
                    event.get(2).momentum().plus(event.get(5).momentum()));
        }

        /** Returns |⟨2 3⟩⟨2|Q|4]|² + |[1 4][1|Q|3⟩|², for the gluon's two helicities. It holds without one too. */
        double squared(FourVector lepton, FourVector antilepton) {
            return antiquark.dot(lepton) * sandwich(antiquark, antilepton)
                    + quark.dot(antilepton) * sandwich(quark, lepton);
        }

        private double sandwich(FourVector one, FourVector two) {
            return 2 * one.dot(system) * two.dot(system) - S * one.dot(two);
        }

        /** Returns the leptons' mass, and their four products with the quarks, alone and in pairs. */
        double[] observables(FourVector lepton, FourVector antilepton) {
            double[] x = {
                lepton.dot(antilepton) / S,
                quark.dot(lepton) / quark.dot(system),
                quark.dot(antilepton) / quark.dot(system),
                antiquark.dot(lepton) / antiquark.dot(system),
                antiquark.dot(antilepton) / antiquark.dot(system)
            };
            return IntStream.range(0, 5)
                    .boxed()
                    .flatMapToDouble(i -> IntStream.rangeClosed(i, 5).mapToDouble(k -> x[i] * (k < 5 ? x[k] : 1)))
                    .toArray();
        }
    }

    private List<Particle> event(String splitting, int quark, double z, double u, double same) {
        List<Rung> rungs = splitting.equals("none")
                ? List.of()
                : List.of(new Rung(
                        Splitting.valueOf(splitting),
                        quark,
                        splitting.equals("G_QQ") ? Pdg.GLUON : quark,
                        z,
                        u * S,
                        Rung.kt2(u * S, z),
                        0.01,
                        0.01 / z,
                        new Azimuth(0.6, 0.8),
                        true,
                        Rung.Kind.FIRST_ORDER));
        BornPoint born = new BornPoint(
                S,
                quark,
                -quark,
                0.01,
                S / (SETUP.s() * 0.01),
                new HelicityShares(same, 0, 0),
                new DrellYanBorn.Decay(Pdg.Z, 12, -12));
        return RECORD.build(born, Emissions.of(rungs, List.of(), S), 0.1, null, random)
                .hardProcess();
    }

    private FourVector isotropic(double p, double energy) {
        double cos = 2 * random.uniform() - 1;
        double phi = 2 * Math.PI * random.uniform();
        double pt = p * Math.sqrt(1 - cos * cos);
        return new FourVector(pt * Math.cos(phi), pt * Math.sin(phi), p * cos, energy);
    }

    /** Returns the means of the observables. Their errors are about half of those of the events. */
    private double[] exact(Hadronic quarks, double same) {
        double[] sums = new double[20];
        double total = 0;
        for (int i = 0; i < 600_000; i++) {
            double mass = 20 + (ENERGY - 125 - 20) * random.uniform();
            double energy = (S + mass * mass - 125 * 125) / (2 * ENERGY);
            double k = Math.sqrt(energy * energy - mass * mass);
            FourVector boson = isotropic(k, energy).fromRestFrameOf(quarks.system, ENERGY);
            FourVector lepton = isotropic(mass / 2, mass / 2).fromRestFrameOf(boson, mass);
            FourVector antilepton = boson.minus(lepton);
            double off = mass * mass - POLE2;
            double weight = mass
                    * k
                    / (off * off + DAMPING * DAMPING)
                    * (same * quarks.squared(lepton, antilepton) + (1 - same) * quarks.squared(antilepton, lepton));
            double[] values = quarks.observables(lepton, antilepton);
            Arrays.setAll(sums, place -> sums[place] + weight * values[place]);
            total += weight;
        }
        double norm = total;
        return Arrays.stream(sums).map(sum -> sum / norm).toArray();
    }

    @ParameterizedTest
    @CsvSource({"none, 2, 0, 0, 1", "Q_QG, -2, 0.2, 0.7, 0.2", "G_QQ, 2, 0.2, 0.6, 1", "G_QQ, -1, 0.4, 0.3, 0"})
    void twentyMomentsAreTheExactOnesWithinFourAndAHalfStandardErrors(
            String splitting, int quark, double z, double u, double same) {
        Hadronic quarks = Hadronic.of(event(splitting, quark, z, u, same));
        Mean[] sampled = Stream.generate(Mean::new).limit(20).toArray(Mean[]::new);
        for (int i = 0; i < 30_000; i++) {
            List<Particle> event = event(splitting, quark, z, u, same);
            double[] values =
                    quarks.observables(event.get(3).momentum(), event.get(4).momentum());
            IntStream.range(0, values.length).forEach(place -> sampled[place].accept(values[place]));
        }
        double[] exact = exact(quarks, same);
        for (int i = 0; i < exact.length; i++) {
            assertThat(sampled[i].value()).as("moment " + i).isCloseTo(exact[i], within(4.5 * sampled[i].error()));
        }
    }
}
