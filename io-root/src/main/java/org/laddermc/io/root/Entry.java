package org.laddermc.io.root;

import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.BeamPair;
import org.laddermc.event.collision.Prompt;

/**
 * An event with its boson and leptons picked out. What an event lacks has code 0 and no momentum.
 *
 * @param lepton1 the charged lepton of a W, the negative lepton of a Z, or the scattered lepton
 * @param lepton2 the other lepton of a W or Z, or the beam lepton
 * @param hadron the momentum of the beam hadron, per nucleon, in deep-inelastic scattering
 */
record Entry(Event event, int bosonId, FourVector boson, Particle lepton1, Particle lepton2, FourVector hadron) {
    private static final Particle NONE = Particle.colourless(0, 0, FourVector.ZERO, 0, List.of());

    static Entry ofLeptonPair(Event event) {
        List<Particle> pair = Prompt.pair(Prompt.among(event.particles()));
        if (pair.isEmpty()) {
            return without(event);
        }
        Particle one = pair.get(0);
        Particle other = pair.get(1);
        int id = bosonId(Pdg.threeCharge(one.id()) + Pdg.threeCharge(other.id()));
        return new Entry(event, id, one.momentum().plus(other.momentum()), one, other, FourVector.ZERO);
    }

    static Entry ofScatteredLepton(Event event) {
        List<Particle> beams = BeamPair.leptonAndHadron(event.particles());
        if (beams.isEmpty()) {
            return without(event);
        }
        Particle beam = beams.get(0);
        return Prompt.scattered(Prompt.among(event.particles()), beam)
                .map(lepton -> new Entry(
                        event,
                        bosonId(Pdg.threeCharge(beam.id()) - Pdg.threeCharge(lepton.id())),
                        beam.momentum().minus(lepton.momentum()),
                        lepton,
                        beam,
                        beams.get(1).momentum()))
                .orElseGet(() -> without(event));
    }

    double q2() {
        return bosonId == 0 ? 0 : -boson.mass2();
    }

    double x() {
        return bosonId == 0 ? 0 : q2() / (2 * hadron.dot(boson));
    }

    double y() {
        return bosonId == 0 ? 0 : hadron.dot(boson) / hadron.dot(lepton2.momentum());
    }

    private static Entry without(Event event) {
        return new Entry(event, 0, FourVector.ZERO, NONE, NONE, FourVector.ZERO);
    }

    private static int bosonId(int charge) {
        return charge == 0 ? Pdg.Z : Integer.signum(charge) * Pdg.W;
    }
}
