package org.laddermc.event.collision;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/** What a beam leaves behind: collinear particles that balance the momentum, flavour and colour of its parton. */
final class Remnant {
    private static final int UD_DIQUARK = 2101;
    private static final int UU_DIQUARK = 2203;
    private static final int DD_DIQUARK = 1103;

    private final FourVector momentum;
    private final List<Integer> parents;
    private final List<Particle> whole;

    Remnant(FourVector momentum, List<Integer> parents, List<Particle> whole) {
        this.momentum = momentum;
        this.parents = parents;
        this.whole = whole;
    }

    /** A hadron of positive code as a colour triplet and antitriplet: a quark, and a diquark or an antiquark. */
    private record Valence(int quark, int partner) {
        /** Returns the split in which a parton is one of the two, if there is one. */
        static Valence of(int hadron, int parton) {
            if (hadron == Projectiles.PION) {
                return new Valence(Pdg.UP, -Pdg.DOWN);
            }
            int rare = hadron == Pdg.PROTON ? Pdg.DOWN : Pdg.UP;
            return parton == rare
                    ? new Valence(rare, hadron == Pdg.PROTON ? UU_DIQUARK : DD_DIQUARK)
                    : new Valence(Pdg.UP + Pdg.DOWN - rare, UD_DIQUARK);
        }
    }

    /** Returns whether what a beam leaves behind is partons. */
    static boolean isHadronic(int beam, Particle parton) {
        return Projectiles.mass(beam) != 0 && Pdg.isParton(parton.id());
    }

    /** Appends the remnant of a hadron or a lepton to the event; {@code freeTag} is a colour tag that it may use. */
    void add(int beam, Particle parton, int freeTag) {
        if (!isHadronic(beam, parton)) {
            add(parton.id() == beam ? Pdg.PHOTON : beam, 1, 0, 0, 1);
            return;
        }
        // An antiparticle's remnant is the conjugate.
        int sign = Integer.signum(beam);
        int colour = sign > 0 ? parton.colour() : parton.antiColour();
        int antiColour = sign > 0 ? parton.antiColour() : parton.colour();
        int id = parton.id() == Pdg.GLUON ? Pdg.GLUON : sign * parton.id();
        Valence valence = Valence.of(Math.abs(beam), id);
        if (id == valence.quark) {
            add(valence.partner, 1, 0, colour, sign);
        } else if (id == valence.partner) {
            add(valence.quark, 1, antiColour, 0, sign);
        } else if (id == Pdg.GLUON) {
            add(valence.quark, 1.0 / 3, antiColour, 0, sign);
            add(valence.partner, 2.0 / 3, 0, colour, sign);
        } else {
            add(-id, 0.25, antiColour, colour, sign);
            add(valence.quark, 0.25, freeTag, 0, sign);
            add(valence.partner, 0.5, 0, freeTag, sign);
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
