package org.laddermc.analysis.projection;

import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * The summed momentum of what a detector does not see: all neutrinos, and every particle outside its acceptance. The
 * transverse part balances the visible particles.
 */
public record MissingMomentum(Cut acceptance) implements Projection<FourVector> {
    /** The missing momentum of a detector without gaps. */
    public static final MissingMomentum NEUTRINOS = new MissingMomentum(Cut.NONE);

    @Override
    public FourVector project(EventView event) {
        FourVector sum = FourVector.ZERO;
        for (Particle particle : event.get(FinalState.ALL)) {
            if (Pdg.isNeutrino(particle.id()) || !acceptance.accepts(particle.momentum())) {
                sum = sum.plus(particle.momentum());
            }
        }
        return sum;
    }
}
