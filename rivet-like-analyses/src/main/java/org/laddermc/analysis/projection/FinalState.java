package org.laddermc.analysis.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.laddermc.event.Particle;
import org.laddermc.event.collision.BeamPair;

/**
 * The final-state particles inside a cut, in the order of the record. Before hadronisation they include partons and
 * the beam remnants. The spectators of a beam nucleus are left out.
 */
public record FinalState(Cut cut) implements Projection<List<Particle>> {
    /** The whole final state. */
    public static final FinalState ALL = new FinalState(Cut.NONE);

    @Override
    public List<Particle> project(EventView event) {
        List<Particle> accepted = new ArrayList<>(event.particles().size());
        for (Particle particle : event.particles()) {
            if (particle.isFinal()
                    && cut.accepts(particle.momentum())
                    && !BeamPair.isSpectator(particle, event.particles())) {
                accepted.add(particle);
            }
        }
        return Collections.unmodifiableList(accepted);
    }
}
