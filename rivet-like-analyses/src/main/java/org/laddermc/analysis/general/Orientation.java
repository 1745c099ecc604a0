package org.laddermc.analysis.general;

import org.laddermc.analysis.Booking;
import org.laddermc.event.Beams;
import org.laddermc.event.FourVector;
import org.laddermc.event.collision.Projectiles;

/**
 * Which way along the beam counts as forward: the way that the quark more likely went.
 *
 * @param quarkSide the sign of that direction, or 0 if the beams are alike in this and the boson's direction tells
 * @param conjugate the sign of the particle's direction if it meets its antiparticle, or else 0
 * @param centre the rapidity of the beams' centre of mass
 */
public record Orientation(int quarkSide, int conjugate, double centre) {
    /** Returns that of a run's beams. */
    public static Orientation of(Booking book) {
        Beams beams = book.run().beams();
        if (beams == null || !(beams.energy1() + beams.energy2() > 0)) {
            return new Orientation(0, 0, 0);
        }
        return new Orientation(
                Integer.signum(quarkExcess(beams.id1()) - quarkExcess(beams.id2())),
                beams.id1() == -beams.id2() ? Integer.signum(beams.id1()) : 0,
                Projectiles.system(beams).rapidity());
    }

    /** Returns whether +z is forward for a boson with this momentum. */
    public boolean plusZIsForward(FourVector p) {
        return quarkSide == 0 ? p.rapidity() >= centre : quarkSide > 0;
    }

    /** Returns whether a charge keeps its sign in an asymmetry: everywhere but on an antiparticle's side. */
    boolean keepsCharge(FourVector p) {
        return conjugate == 0 || (conjugate > 0) == (p.rapidity() >= centre);
    }

    private static int quarkExcess(int id) {
        return Math.abs(id) == Projectiles.PION ? 0 : Integer.signum(id);
    }
}
