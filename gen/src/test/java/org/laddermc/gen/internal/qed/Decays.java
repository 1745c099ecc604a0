package org.laddermc.gen.internal.qed;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.hard.Masses;
import org.laddermc.gen.internal.partons.Leptons;
import org.laddermc.gen.process.RandomStream;

/** A boson at rest whose left-handed lepton follows (1 + cos θ)² about the z axis, which is the quark's direction. */
record Decays(double mass, int lepton, int antilepton, RandomStream random) {
    static Decays of(double mass, int lepton, int antilepton) {
        return new Decays(mass, lepton, antilepton, new RandomStream(1, RandomStream.Use.EVENTS, 0));
    }

    static FourVector along(double cos, double phi, double p, double mass) {
        double pt = p * Math.sqrt(1 - cos * cos);
        return new FourVector(pt * Math.cos(phi), pt * Math.sin(phi), p * cos, Math.sqrt(p * p + mass * mass));
    }

    boolean charged() {
        return lepton != -antilepton;
    }

    /** Returns the boson, the lepton and the antilepton. */
    List<Particle> born() {
        double first = Masses.of(lepton);
        double second = Masses.of(antilepton);
        double energy = (mass * mass + first * first - second * second) / (2 * mass);
        FourVector boson = new FourVector(0, 0, 0, mass);
        double cos = 2 * Math.cbrt(random.uniform()) - 1;
        FourVector p = along(cos, 2 * Math.PI * random.uniform(), Math.sqrt(energy * energy - first * first), first);
        return List.of(
                Particle.colourless(charged() ? Pdg.W : Pdg.Z, Particle.LHE_RESONANCE, boson, mass, List.of()),
                Leptons.of(lepton, Particle.FINAL, p, first, List.of(0), true),
                Leptons.of(antilepton, Particle.FINAL, boson.minus(p), second, List.of(0), true));
    }
}
