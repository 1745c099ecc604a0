package org.laddermc.analysis.projection;

import java.util.List;
import org.laddermc.event.Particle;
import org.laddermc.event.collision.BeamPair;

/** The two beam particles, the one along +z first, or an empty list if the record does not show them. */
public record BeamParticles() implements Projection<List<Particle>> {
    @Override
    public List<Particle> project(EventView event) {
        return BeamPair.among(event.particles());
    }
}
