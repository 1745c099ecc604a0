package org.laddermc.event.collision;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Beams;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/** Finds the beams in a record. */
public final class BeamPair {
    private static final double ROUNDING = 1e-6;

    private BeamPair() {}

    /**
     * Returns the two beam particles of a whole collision, the one along +z first, or none. Older programs give them
     * no status of their own: they are then the only two particles that have no parents and are not final.
     */
    public static List<Particle> among(List<Particle> particles) {
        List<Particle> roots = particles.stream()
                .filter(particle -> particle.parents().isEmpty() && !particle.isFinal())
                .toList();
        List<Particle> beams = roots.size() == 2
                ? roots
                : roots.stream().filter(root -> root.status() == Particle.BEAM).toList();
        if (beams.size() != 2) {
            return List.of();
        }
        return beams.get(0).momentum().pz() >= beams.get(1).momentum().pz()
                ? beams
                : List.of(beams.get(1), beams.get(0));
    }

    /** Returns the beams of a whole collision as a run gives them, with a nucleus' energy per nucleon. */
    public static @Nullable Beams ofRun(List<Particle> particles) {
        List<Particle> beams = perNucleon(particles);
        if (beams.isEmpty()) {
            return null;
        }
        Particle first = beams.get(0);
        Particle second = beams.get(1);
        return new Beams(
                first.id(), second.id(), first.momentum().e(), second.momentum().e());
    }

    /** Returns the lepton beam and then the hadron beam, which is one nucleon's share of a nucleus, or none. */
    public static List<Particle> leptonAndHadron(List<Particle> particles) {
        List<Particle> beams = perNucleon(particles);
        for (int side = 0; side < beams.size(); side++) {
            Particle other = beams.get(1 - side);
            if (Prompt.isLepton(beams.get(side).id())
                    && (Pdg.isHadron(other.id()) || Projectiles.isNucleus(other.id()))) {
                return List.of(beams.get(side), other);
            }
        }
        return List.of();
    }

    /** Returns whether a particle is the part of a beam nucleus that flies on untouched. */
    public static boolean isSpectator(Particle particle, List<Particle> particles) {
        int id = particle.id();
        if (id != Pdg.PROTON && id != Projectiles.NEUTRON && !Projectiles.isNucleus(id)) {
            return false;
        }
        for (int parent : particle.parents()) {
            Particle beam = particles.get(parent);
            if (beam.status() == Particle.BEAM && Projectiles.isNucleus(beam.id())) {
                // The remnant of the struck nucleon may hold a nucleon too, but with less than the whole momentum.
                FourVector share = share(beam).momentum();
                FourVector lost = share.minus(particle.momentum());
                if (Projectiles.isNucleus(id) || Math.abs(lost.e()) + lost.p() < ROUNDING * share.e()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Particle> perNucleon(List<Particle> particles) {
        return among(particles).stream().map(BeamPair::share).toList();
    }

    private static Particle share(Particle beam) {
        int count = Projectiles.nucleons(beam.id());
        FourVector p = beam.momentum();
        FourVector each = new FourVector(p.px() / count, p.py() / count, p.pz() / count, p.e() / count);
        return count == 1 ? beam : Particle.colourless(beam.id(), beam.status(), each, beam.mass() / count, List.of());
    }
}
