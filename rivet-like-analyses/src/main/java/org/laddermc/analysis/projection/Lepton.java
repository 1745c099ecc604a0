package org.laddermc.analysis.projection;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;

/**
 * A prompt charged lepton, with any photons that dress it.
 *
 * @param id the PDG code
 * @param momentum the sum over its constituents
 * @param constituents the bare lepton, then the photons
 */
public record Lepton(int id, FourVector momentum, List<Particle> constituents) {
    /** Returns the electric charge, +1 or −1. */
    public int charge() {
        return -Integer.signum(id);
    }

    /** Returns 11, 13 or 15: the PDG code without its sign. */
    public int flavour() {
        return Math.abs(id);
    }
}
