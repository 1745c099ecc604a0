package org.laddermc.event.collision;

import java.util.List;
import org.laddermc.event.Particle;

/** Finds the beams in a record. */
public final class BeamPair {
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
}
