package org.laddermc.io.root;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * An event with its boson and leptons picked out. They are found from the leptons alone, so that the same rule serves
 * every program's events. What an event lacks has code 0 and no momentum.
 *
 * @param lepton1 the charged lepton of a W, the negative lepton of a Z, or the scattered lepton
 * @param lepton2 the other lepton of a W or Z, or the beam lepton
 * @param hadron the momentum of the beam hadron in deep-inelastic scattering
 */
record Entry(Event event, int bosonId, FourVector boson, Particle lepton1, Particle lepton2, FourVector hadron) {
    private static final Particle NONE = Particle.colourless(0, 0, FourVector.ZERO, 0, List.of());
    private static final int DECAYED = 2;

    /** Takes the prompt lepton of largest pT that has a partner of its family, and the partner of largest pT. */
    static Entry ofLeptonPair(Event event) {
        List<Particle> leptons = promptLeptons(event.particles());
        leptons.sort(Comparator.comparingDouble(lepton -> -lepton.momentum().pt2()));
        for (Particle one : leptons) {
            for (Particle other : leptons) {
                if (family(one) == -family(other)) {
                    boolean inOrder = Pdg.isNeutrino(one.id()) == Pdg.isNeutrino(other.id())
                            ? one.id() > 0
                            : Pdg.isNeutrino(other.id());
                    int id = bosonId(Pdg.threeCharge(one.id()) + Pdg.threeCharge(other.id()));
                    FourVector sum = one.momentum().plus(other.momentum());
                    return new Entry(event, id, sum, inOrder ? one : other, inOrder ? other : one, FourVector.ZERO);
                }
            }
        }
        return without(event);
    }

    /** Takes the prompt lepton of the beam's family that has the most energy. */
    static Entry ofScatteredLepton(Event event) {
        Particle beam = NONE;
        FourVector hadron = FourVector.ZERO;
        for (Particle particle : event.particles()) {
            if (particle.status() == Particle.BEAM && isLepton(particle.id())) {
                beam = particle;
            } else if (particle.status() == Particle.BEAM) {
                hadron = particle.momentum();
            }
        }
        Particle scattered = NONE;
        for (Particle lepton : promptLeptons(event.particles())) {
            if (family(lepton) == family(beam)
                    && lepton.momentum().e() > scattered.momentum().e()) {
                scattered = lepton;
            }
        }
        if (scattered.id() == 0) {
            return without(event);
        }
        int id = bosonId(Pdg.threeCharge(beam.id()) - Pdg.threeCharge(scattered.id()));
        return new Entry(event, id, beam.momentum().minus(scattered.momentum()), scattered, beam, hadron);
    }

    static boolean isLepton(int id) {
        return Pdg.isChargedLepton(id) || Pdg.isNeutrino(id);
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

    /** Returns the generation, negative for an antilepton. */
    private static int family(Particle lepton) {
        return Integer.signum(lepton.id()) * ((Math.abs(lepton.id()) - Pdg.ELECTRON) / 2 + 1);
    }

    private static List<Particle> promptLeptons(List<Particle> particles) {
        List<Particle> leptons = new ArrayList<>();
        for (Particle particle : particles) {
            boolean last = particle.isFinal() || particle.status() == DECAYED && Math.abs(particle.id()) == Pdg.TAU;
            if (last && isLepton(particle.id()) && !isFromDecay(particle, particles)) {
                leptons.add(particle);
            }
        }
        return leptons;
    }

    /** Steps back over the lepton's earlier copies; the steps are counted, since a foreign graph may have cycles. */
    private static boolean isFromDecay(Particle lepton, List<Particle> particles) {
        Particle ancestor = lepton;
        for (int steps = particles.size(); steps > 0 && !ancestor.parents().isEmpty(); steps--) {
            ancestor = particles.get(ancestor.parents().get(0));
            if (ancestor.id() != lepton.id()) {
                return ancestor.status() == DECAYED && (Pdg.isHadron(ancestor.id()) || isLepton(ancestor.id()));
            }
        }
        return false;
    }
}
