package org.laddermc.io.root;

import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.BeamPair;
import org.laddermc.event.collision.LeptonLevel;
import org.laddermc.event.collision.Prompt;

/**
 * An event with its boson and leptons picked out. What an event lacks has code 0 and no momentum.
 *
 * @param lepton1 the charged lepton of a W, the negative lepton of a Z, or the scattered lepton
 * @param lepton2 the other lepton of a W or Z, or the beam lepton
 * @param hadron the momentum of the beam hadron, per nucleon, in deep-inelastic scattering
 * @param dressed the leptons with their photons, in a sample that has such
 * @param born the leptons before them
 */
record Entry(
        Event event,
        int bosonId,
        FourVector boson,
        Particle lepton1,
        Particle lepton2,
        FourVector hadron,
        Pair dressed,
        Pair born) {
    private static final Particle NONE = Particle.colourless(0, 0, FourVector.ZERO, 0, List.of());

    /** The momenta of lepton 1 and lepton 2. */
    record Pair(FourVector first, FourVector second) {
        private static final Pair ZERO = new Pair(FourVector.ZERO, FourVector.ZERO);
    }

    static Entry ofLeptonPair(Event event) {
        List<Particle> pair = Prompt.pair(Prompt.among(event.particles()));
        if (pair.isEmpty()) {
            Particle higgs = higgs(event);
            return new Entry(event, higgs.id(), higgs.momentum(), NONE, NONE, FourVector.ZERO, Pair.ZERO, Pair.ZERO);
        }
        Particle one = pair.get(0);
        Particle other = pair.get(1);
        int id = bosonId(Pdg.threeCharge(one.id()) + Pdg.threeCharge(other.id()));
        return new Entry(
                event, id, one.momentum().plus(other.momentum()), one, other, FourVector.ZERO, Pair.ZERO, Pair.ZERO);
    }

    /** As {@link #ofLeptonPair}, with dressed and Born leptons. The boson is the leptons' parent, if they have one. */
    static Entry ofRadiatingPair(Event event) {
        Entry bare = ofLeptonPair(event);
        List<Particle> all = event.particles();
        Pair dressed = bare.at(LeptonLevel.DRESSED, all);
        Pair born = bare.at(LeptonLevel.BORN, all);
        FourVector boson =
                LeptonLevel.boson(bare.lepton1, all).map(Particle::momentum).orElse(bare.boson);
        return new Entry(event, bare.bosonId, boson, bare.lepton1, bare.lepton2, FourVector.ZERO, dressed, born);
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
                        beams.get(1).momentum(),
                        Pair.ZERO,
                        Pair.ZERO))
                .orElseGet(() -> without(event));
    }

    private Pair at(LeptonLevel level, List<Particle> all) {
        return new Pair(level.momentum(lepton1, all), level.momentum(lepton2, all));
    }

    /** Returns the undecayed Higgs boson. */
    static Particle higgs(Event event) {
        for (Particle particle : event.particles()) {
            if (particle.id() == Pdg.HIGGS && particle.isFinal()) {
                return particle;
            }
        }
        return NONE;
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
        return new Entry(event, 0, FourVector.ZERO, NONE, NONE, FourVector.ZERO, Pair.ZERO, Pair.ZERO);
    }

    private static int bosonId(int charge) {
        return charge == 0 ? Pdg.Z : Integer.signum(charge) * Pdg.W;
    }
}
