package org.laddermc.gen.process;

import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.Collision;

/** An event that has no number or weights yet. */
public record HardEvent(Scattering scattering, List<Particle> hardProcess, Collision collision) {
    /** Returns the event. */
    public Event event(long number, double... weights) {
        return Event.ofHardProcess(number, weights, scattering, hardProcess, collision);
    }
}
