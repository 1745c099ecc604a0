package org.laddermc.analysis.projection;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Particle;

/** The two beam particles, the one along +z first, or an empty list if the record does not show them. */
public record BeamParticles() implements Projection<List<Particle>> {
    @Override
    public List<Particle> project(EventView event) {
        List<Particle> beams = firstTwo(event.particles(), true);
        if (beams.size() < 2) {
            beams = firstTwo(event.particles(), false);
        }
        if (beams.size() < 2) {
            return List.of();
        }
        int first = beams.get(0).momentum().pz() >= beams.get(1).momentum().pz() ? 0 : 1;
        return List.of(beams.get(first), beams.get(1 - first));
    }

    /** Older programs do not mark their beams, which are then the particles without parents. */
    private static List<Particle> firstTwo(List<Particle> all, boolean marked) {
        List<Particle> found = new ArrayList<>(2);
        for (int i = 0; i < all.size() && found.size() < 2; i++) {
            Particle particle = all.get(i);
            if (marked
                    ? particle.status() == Particle.BEAM
                    : !particle.isFinal() && particle.parents().isEmpty()) {
                found.add(particle);
            }
        }
        return found;
    }
}
