package org.laddermc.event.collision;

import java.util.List;
import org.laddermc.event.Beams;
import org.laddermc.event.Particle;

/**
 * What turns a Les Houches record into a whole collision.
 *
 * @param ktX the primordial kT of the whole partonic system along x, in GeV
 */
public record Collision(Beams beams, double ktX, double ktY) {
    /** Returns the beams, the given particles with the primordial kT applied, and the beam remnants. */
    public List<Particle> complete(List<Particle> hardProcess) {
        return new CollisionBuilder(this, hardProcess).build();
    }
}
