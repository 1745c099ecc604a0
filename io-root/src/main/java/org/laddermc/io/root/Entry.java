package org.laddermc.io.root;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * @param levels the two leptons' dressed and Born momenta, in a sample whose leptons emit photons
 */
record Entry(
        Event event,
        int bosonId,
        FourVector boson,
        Particle lepton1,
        Particle lepton2,
        FourVector hadron,
        Map<LeptonLevel, List<FourVector>> levels) {
    /** The levels that a sample with photons has beside the bare one. */
    static final List<LeptonLevel> LEVELS = List.of(LeptonLevel.DRESSED, LeptonLevel.BORN);

    private static final Particle NONE = Particle.colourless(0, 0, FourVector.ZERO, 0, List.of());

    static Entry ofLeptonPair(Event event) {
        List<Particle> pair = Prompt.pair(Prompt.among(event.particles()));
        if (pair.isEmpty()) {
            Particle higgs = higgs(event);
            return new Entry(event, higgs.id(), higgs.momentum(), NONE, NONE, FourVector.ZERO, Map.of());
        }
        Particle one = pair.get(0);
        Particle other = pair.get(1);
        int id = bosonId(Pdg.threeCharge(one.id()) + Pdg.threeCharge(other.id()));
        return new Entry(event, id, one.momentum().plus(other.momentum()), one, other, FourVector.ZERO, Map.of());
    }

    /** As {@link #ofLeptonPair}, with the {@link #LEVELS}. The boson is the sum of the Born leptons, if known. */
    static Entry ofRadiatingPair(Event event) {
        Entry bare = ofLeptonPair(event);
        Map<LeptonLevel, List<FourVector>> levels = new EnumMap<>(LeptonLevel.class);
        for (LeptonLevel level : LEVELS) {
            levels.put(
                    level,
                    List.of(
                            level.momentum(bare.lepton1, event.particles()),
                            level.momentum(bare.lepton2, event.particles())));
        }
        List<FourVector> born = Objects.requireNonNull(levels.get(LeptonLevel.BORN));
        FourVector boson =
                born.contains(FourVector.ZERO) ? bare.boson : born.get(0).plus(born.get(1));
        return new Entry(event, bare.bosonId, boson, bare.lepton1, bare.lepton2, FourVector.ZERO, levels);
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
                        Map.of()))
                .orElseGet(() -> without(event));
    }

    /** Returns the momentum of lepton 1 or 2 at one of the {@link #LEVELS}. */
    FourVector lepton(int number, LeptonLevel level) {
        return Objects.requireNonNull(levels.get(level)).get(number - 1);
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
        return new Entry(event, 0, FourVector.ZERO, NONE, NONE, FourVector.ZERO, Map.of());
    }

    private static int bosonId(int charge) {
        return charge == 0 ? Pdg.Z : Integer.signum(charge) * Pdg.W;
    }
}
