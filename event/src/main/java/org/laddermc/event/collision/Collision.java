package org.laddermc.event.collision;

import java.util.List;
import org.laddermc.event.Beams;
import org.laddermc.event.Particle;

/**
 * What turns a Les Houches record into a whole collision.
 *
 * @param kickX the intrinsic kT of the whole partonic system along x, in GeV
 */
public record Collision(Beams beams, double kickX, double kickY) {
    /** Returns the beams, the given particles with the kick applied, and the beam remnants. */
    public List<Particle> complete(List<Particle> hardProcess) {
        return new CollisionBuilder(this, hardProcess).build();
    }
}
