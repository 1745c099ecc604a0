package org.laddermc.gen.internal.drellyan;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.hard.StrahlungBorn;
import org.laddermc.gen.internal.hard.StrahlungSetup;
import org.laddermc.gen.internal.weight.FullModel;
import org.laddermc.gen.process.RandomStream;

/**
 * The step of the decay in ZH and WH: V* → H l l̄. With the quark p₁ and the antiquark p₂ along the {@link
 * LeptonAngles.Axis axis}, the lepton p₃ and the antilepton p₄ follow (p₁·p₄)(p₂·p₃) if the quark and the lepton have
 * the same helicity, and (p₁·p₃)(p₂·p₄) if not. The record gets the vector boson, its leptons and the Higgs boson.
 */
public record StrahlungDecay(StrahlungBorn strahlung) implements BosonDecay {
    /** Builds the tables of a set-up. */
    public static FullModel model(StrahlungSetup setup, int threads) {
        return DrellYanTrial.model(setup, new StrahlungDecay(setup.strahlung()), threads);
    }

    @Override
    public Products draw(BornPoint born, Particle system, LeptonAngles.Axis axis, RandomStream random) {
        double energy = system.mass();
        double mass2 = strahlung.drawMass2(energy, random);
        double mass = Math.sqrt(mass2);
        double k = strahlung.momentum(energy, mass2);
        FourVector p = LeptonAngles.about(axis.direction(), bosonCos(mass2, k * k, random), random.azimuth())
                .times(k);
        FourVector atRest = new FourVector(p.px(), p.py(), p.pz(), Math.sqrt(mass2 + k * k));
        FourVector higgs = new FourVector(-p.px(), -p.py(), -p.pz(), energy - atRest.e());

        Particle boson = Particle.colourless(
                system.id(),
                system.status(),
                atRest.fromRestFrameOf(system.momentum(), energy),
                mass,
                system.parents());
        FourVector own = axis.direction();
        FourVector other = new FourVector(-own.px(), -own.py(), -own.pz(), own.e());
        LeptonAngles.Lepton lepton = lepton(
                born,
                seenFrom(boson, axis.quark() ? own : other, system),
                seenFrom(boson, axis.quark() ? other : own, system),
                random);
        LeptonPair pair = LeptonPair.of(boson, born.decay(), lepton);
        return new Products(
                List.of(
                        boson,
                        pair.lepton(),
                        pair.antilepton(),
                        Particle.colourless(
                                Pdg.HIGGS,
                                Particle.FINAL,
                                higgs.fromRestFrameOf(system.momentum(), energy),
                                strahlung.higgsMass(),
                                system.parents())),
                lepton);
    }

    /** Draws the cosine of the vector boson's angle to the axis, from 2m² + k² sin²θ. */
    private static double bosonCos(double mass2, double k2, RandomStream random) {
        while (true) {
            double cos = 2 * random.uniform() - 1;
            if (random.uniform() * (2 * mass2 + k2) > k2 * cos * cos) {
                return cos;
            }
        }
    }

    /** Takes a light-like vector from the system's rest frame to the boson's, and gives it unit energy. */
    private static FourVector seenFrom(Particle boson, FourVector parton, Particle system) {
        FourVector seen =
                parton.fromRestFrameOf(system.momentum(), system.mass()).toRestFrameOf(boson.momentum(), boson.mass());
        return seen.times(1 / seen.e());
    }

    /** Draws the lepton in the boson's rest frame, where its pattern is (1 + l·n₁)(1 − l·n₂) or the mirror image. */
    private static LeptonAngles.Lepton lepton(
            BornPoint born, FourVector quark, FourVector antiquark, RandomStream random) {
        double amplitude = random.uniform();
        boolean same = born.helicities().same(amplitude);
        while (true) {
            // The greater of two uniform numbers has the density 2u, which is the first factor.
            double cos = 2 * Math.max(random.uniform(), random.uniform()) - 1;
            FourVector direction = LeptonAngles.about(same ? quark : antiquark, cos, random.azimuth());
            if (2 * random.uniform() < direction.dot(same ? antiquark : quark)) {
                return new LeptonAngles.Lepton(
                        direction, born.helicities().leftLepton(amplitude), 1 - direction.dot(quark));
            }
        }
    }
}
