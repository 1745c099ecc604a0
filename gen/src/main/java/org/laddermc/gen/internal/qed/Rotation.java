package org.laddermc.gen.internal.qed;

import org.laddermc.event.FourVector;

/** A rotation in space, as two reflections. Their planes are at right angles to two unit vectors. */
record Rotation(FourVector first, FourVector second) {
    /** Returns the shortest rotation from one unit vector to another. */
    static Rotation between(FourVector from, FourVector to) {
        return new Rotation(direction(from.plus(to)), to);
    }

    /** Returns the unit vector along a momentum. */
    static FourVector direction(FourVector p) {
        double inverse = 1 / p.p();
        return new FourVector(p.px() * inverse, p.py() * inverse, p.pz() * inverse, 0);
    }

    FourVector apply(FourVector p) {
        return reflected(reflected(p, first), second);
    }

    private static FourVector reflected(FourVector p, FourVector normal) {
        return p.plus(normal.times(2 * p.dot(normal)));
    }
}
