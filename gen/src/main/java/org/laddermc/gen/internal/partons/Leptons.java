package org.laddermc.gen.internal.partons;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;

/** Leptons as lines of the record, with their helicities. */
public final class Leptons {
    private static final Particle.Details LEFT = new Particle.Details(0, -1, FourVector.ZERO);
    private static final Particle.Details RIGHT = new Particle.Details(0, 1, FourVector.ZERO);

    private Leptons() {}

    /** Returns a lepton. An antilepton has the helicity opposite to its field's chirality. */
    public static Particle of(
            int id, int status, FourVector momentum, double mass, List<Integer> parents, boolean leftField) {
        return new Particle(id, status, momentum, mass, 0, 0, parents, 0, leftField == id > 0 ? LEFT : RIGHT);
    }
}
