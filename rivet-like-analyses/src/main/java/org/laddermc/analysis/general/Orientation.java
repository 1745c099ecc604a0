package org.laddermc.analysis.general;

import org.laddermc.analysis.Booking;
import org.laddermc.event.Beams;
import org.laddermc.event.FourVector;

/** Which way along the beam counts as forward: the way that the quark more likely went. */
enum Orientation {
    /** Like beams: the direction of the boson, or of whatever is being measured. */
    BY_EVENT,
    /** A proton along +z against an antiproton. */
    PLUS_Z,
    /** A proton along −z against an antiproton. */
    MINUS_Z;

    static Orientation of(Booking book) {
        Beams beams = book.run().beams();
        if (beams == null || beams.id1() != -beams.id2()) {
            return BY_EVENT;
        }
        return beams.id1() > 0 ? PLUS_Z : MINUS_Z;
    }

    /** Returns whether +z is forward for a system with this momentum. */
    boolean plusZIsForward(FourVector p) {
        return this == BY_EVENT ? p.pz() >= 0 : this == PLUS_Z;
    }

    /** Returns whether the momentum points forward; with like beams it always does. */
    boolean isForward(FourVector p) {
        return plusZIsForward(p) == (p.pz() >= 0);
    }
}
