package org.laddermc.event.internal;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/** What a beam leaves behind: collinear particles that balance the momentum, flavour and colour of its parton. */
final class Remnant {
    private static final int UD_DIQUARK = 2101;
    private static final int UU_DIQUARK = 2203;

    private final FourVector momentum;
    private final List<Integer> parents;
    private final List<Particle> whole;

    Remnant(FourVector momentum, List<Integer> parents, List<Particle> whole) {
        this.momentum = momentum;
        this.parents = parents;
        this.whole = whole;
    }

    /** Appends the remnant to the event; {@code freeTag} is a colour tag that it may use. */
    void add(int beam, Particle parton, int freeTag) {
        if (Math.abs(beam) != Pdg.PROTON || !Pdg.isParton(parton.id())) {
            add(parton.id() == beam ? Pdg.PHOTON : beam, 1, 0, 0, 1);
            return;
        }
        // Worked out for a proton; an antiproton's remnant is the conjugate.
        int sign = Integer.signum(beam);
        int colour = sign > 0 ? parton.colour() : parton.antiColour();
        int antiColour = sign > 0 ? parton.antiColour() : parton.colour();
        int id = parton.id() == Pdg.GLUON ? Pdg.GLUON : sign * parton.id();
        if (id == Pdg.UP || id == Pdg.DOWN) {
            add(id == Pdg.UP ? UD_DIQUARK : UU_DIQUARK, 1, 0, colour, sign);
        } else if (id == Pdg.GLUON) {
            add(Pdg.UP, 1.0 / 3, antiColour, 0, sign);
            add(UD_DIQUARK, 2.0 / 3, 0, colour, sign);
        } else {
            add(-id, 0.25, antiColour, colour, sign);
            add(Pdg.UP, 0.25, freeTag, 0, sign);
            add(UD_DIQUARK, 0.5, 0, freeTag, sign);
        }
    }

    private void add(int id, double share, int colour, int antiColour, int sign) {
        whole.add(new Particle(
                sign * id,
                Particle.FINAL,
                momentum.times(share),
                share * momentum.mass(),
                sign > 0 ? colour : antiColour,
                sign > 0 ? antiColour : colour,
                parents,
                0,
                null));
    }
}
