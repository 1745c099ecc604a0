package org.laddermc.event.collision;

import org.laddermc.event.FourVector;

/** The angles between two momenta, as a detector has them. */
public final class Angles {
    private Angles() {}

    /** Returns the angle between the transverse momenta, in [0, π]. */
    public static double deltaPhi(FourVector a, FourVector b) {
        return Math.atan2(Math.abs(a.px() * b.py() - a.py() * b.px()), a.px() * b.px() + a.py() * b.py());
    }

    /** Returns √(Δη² + Δφ²). */
    public static double deltaR(FourVector a, FourVector b) {
        double eta = a.eta() - b.eta();
        double phi = deltaPhi(a, b);
        return Math.sqrt(eta * eta + phi * phi);
    }
}
