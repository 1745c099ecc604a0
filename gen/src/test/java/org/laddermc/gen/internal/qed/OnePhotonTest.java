package org.laddermc.gen.internal.qed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.gen.Mean;
import org.laddermc.gen.internal.hard.Masses;
import org.laddermc.gen.process.RandomStream;

/** The first order of the radiation, against matrix elements in four-vectors, summed over flat phase space. */
class OnePhotonTest {
    private static final double ALPHA = 1 / 137.035999;
    private static final double SOFT_CUT = 0.05;
    private static final int DECAYS = 4_000_000;
    private static final int POINTS = 400_000;

    /** A charged lepton, its partner and a photon, in units of the boson's mass. */
    private record Three(FourVector lepton, FourVector partner, FourVector photon) {
        boolean resolved() {
            return lepton.dot(photon) > 0.005 && partner.dot(photon) > 0.005 && photon.e() > SOFT_CUT / 2;
        }

        static double cos(FourVector p) {
            return p.pz() / p.p();
        }
    }

    /** With all the angles to the quark, which a wrong choice of the lepton that keeps its direction would move. */
    @ParameterizedTest
    @CsvSource({"-13", "-14"})
    void aHardPhotonFollowsTheMatrixElement(int antilepton) {
        Decays decays = Decays.of(91, 13, antilepton);
        FourVector quark = new FourVector(0, 0, 0.5, 0.5);
        FourVector antiquark = new FourVector(0, 0, -0.5, 0.5);
        ToDoubleFunction<Three> overBorn = three -> {
            double first = three.lepton.dot(three.photon);
            double second = three.partner.dot(three.photon);
            double helicities = Math.pow(antiquark.dot(three.lepton), 2) + Math.pow(quark.dot(three.partner), 2);
            // The W radiates too, which gives the zero along the neutrino. The Born's (q̄·p)² averages to 1/12.
            double charges = decays.charged() ? Math.pow(second / (first + second), 2) : 1;
            return 0.5 * 12 * helicities * charges / (first * second);
        };
        List<ToDoubleFunction<Three>> observables = List.of(
                three -> 1,
                three -> three.photon.e() > 0.35 ? 1 : 0,
                three -> three.lepton.e() - three.partner.e(),
                three -> Three.cos(three.lepton) * (0.5 - three.lepton.e()),
                three -> Three.cos(three.partner) * (0.5 - three.partner.e()),
                three -> Three.cos(three.photon) * three.photon.e(),
                three -> three.photon.pz() * three.photon.pz(),
                three -> three.lepton.px() * three.partner.px() + three.lepton.py() * three.partner.py());
        compare(
                decays,
                overBorn,
                observables.stream()
                        .<ToDoubleFunction<Three>>map(one -> three -> three.resolved() ? one.applyAsDouble(three) : 0)
                        .toList());
    }

    /** The dead cones of taus from a light photon, where the mass terms are as large as the rest. */
    @ParameterizedTest
    @CsvSource({"4.5", "10"})
    void heavyLeptonsFollowTheirCurrent(double mass) {
        double rho = Math.pow(Masses.of(15) / mass, 2);
        ToDoubleFunction<Three> overBorn = three -> {
            double first = three.lepton.dot(three.photon);
            double second = three.partner.dot(three.photon);
            FourVector current = three.lepton.times(1 / first).minus(three.partner.times(1 / second));
            double spin = 2 * (first / second + second / first) / (1 + 2 * rho);
            return (spin - current.dot(current)) / Math.sqrt(1 - 4 * rho);
        };
        ToDoubleFunction<Three> hard = three -> three.photon.e() > SOFT_CUT / 2 ? 1 : 0;
        compare(
                Decays.of(mass, 15, -15),
                overBorn,
                List.of(hard, three -> hard.applyAsDouble(three) * three.lepton.dot(three.photon)));
    }

    private static void compare(Decays decays, ToDoubleFunction<Three> overBorn, List<ToDoubleFunction<Three>> all) {
        Mean[] found = Stream.generate(Mean::new).limit(all.size()).toArray(Mean[]::new);
        Mean[] expected = Stream.generate(Mean::new).limit(all.size()).toArray(Mean[]::new);
        long drawn = drawPhotons(decays, all, found);
        double rho1 = Math.pow(Masses.of(decays.lepton()) / decays.mass(), 2);
        double rho2 = Math.pow(Masses.of(decays.antilepton()) / decays.mass(), 2);
        for (int i = 0; i < POINTS; i++) {
            double z = decays.random().uniform();
            double lambda = Math.pow(z - rho1 - rho2, 2) - 4 * rho1 * rho2;
            Three three = z > rho1 + rho2 && lambda > 0 ? flat(z, lambda, rho1, decays.random()) : null;
            // e² d³k/((2π)³ 2ω), times the two-body phase space of the lighter pair.
            double weight = three == null
                    ? 0
                    : ALPHA / (4 * Math.PI) * (1 - z) * Math.sqrt(lambda) / z * overBorn.applyAsDouble(three);
            for (int k = 0; k < all.size(); k++) {
                expected[k].accept(three == null ? 0 : weight * all.get(k).applyAsDouble(three));
            }
        }
        double scale = (double) drawn / DECAYS;
        for (int k = 0; k < all.size(); k++) {
            double error = Math.hypot(
                    scale * Math.hypot(found[k].error(), found[k].value() / Math.sqrt((double) drawn)),
                    expected[k].error());
            assertThat(scale * found[k].value())
                    .as("observable %d", k)
                    .isCloseTo(expected[k].value(), within(4 * error));
        }
    }

    /** Lets each candidate be the only photon of a decay, and returns the number that were accepted. */
    private static long drawPhotons(Decays decays, List<ToDoubleFunction<Three>> observables, Mean[] found) {
        PhotonRate rate = new PhotonRate(decays.charged(), SOFT_CUT);
        RandomStream random = decays.random();
        double rho = Math.pow(Masses.of(decays.lepton()) / decays.mass(), 2);
        for (int i = 0; i < DECAYS; i++) {
            for (Photon photon : rate.candidates(rho, random)) {
                List<Particle> born = decays.born();
                RadiatingPair pair = new RadiatingPair(
                        decays.mass(),
                        born.get(1).momentum(),
                        born.get(1).mass(),
                        born.get(2).mass());
                if (random.uniform() < rate.acceptance(photon, pair.rho(0), pair.rho(1))) {
                    pair.emit(photon, random);
                    double unit = 1 / decays.mass();
                    Three three = new Three(
                            pair.lepton(0).times(unit),
                            pair.lepton(1).times(unit),
                            pair.photons().get(0).momentum().times(unit));
                    for (int k = 0; k < found.length; k++) {
                        found[k].accept(observables.get(k).applyAsDouble(three));
                    }
                }
            }
        }
        return found[0].count();
    }

    /** An isotropic photon, and an isotropic decay of the pair of mass² z that it leaves. */
    private static Three flat(double z, double lambda, double rho1, RandomStream random) {
        FourVector photon = isotropic((1 - z) / 2, 0, random);
        FourVector pair = new FourVector(0, 0, 0, 1).minus(photon);
        FourVector lepton =
                isotropic(Math.sqrt(lambda / (4 * z)), Math.sqrt(rho1), random).fromRestFrameOf(pair, Math.sqrt(z));
        return new Three(lepton, pair.minus(lepton), photon);
    }

    private static FourVector isotropic(double p, double mass, RandomStream random) {
        return Decays.along(2 * random.uniform() - 1, 2 * Math.PI * random.uniform(), p, mass);
    }
}
