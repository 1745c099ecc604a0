package org.laddermc.analysis.projection;

import org.laddermc.event.FourVector;
import org.laddermc.event.collision.Angles;

/** How far apart two momenta are. */
public final class Separation {
    private Separation() {}

    /** Returns the angle between the transverse momenta, in [0, π]. */
    public static double deltaPhi(FourVector a, FourVector b) {
        return Angles.deltaPhi(a, b);
    }

    /** Returns √(Δη² + Δφ²). */
    public static double deltaR(FourVector a, FourVector b) {
        return Angles.deltaR(a, b);
    }

    /** Returns the transverse mass √(2 pT pT' (1 − cos Δφ)). */
    public static double transverseMass(FourVector a, FourVector b) {
        return Math.sqrt(2 * Math.max(Math.sqrt(a.pt2() * b.pt2()) - dot(a, b), 0));
    }

    /** Returns φ* = tan((π − Δφ)/2) / cosh(Δη/2), of arXiv:1009.1580, without a trigonometric call. */
    public static double phiStar(FourVector a, FourVector b) {
        double pts = Math.sqrt(a.pt2() * b.pt2());
        if (pts == 0) {
            return 0;
        }
        if (pts <= dot(a, b)) {
            return Double.POSITIVE_INFINITY;
        }
        double tangent = Math.abs(cross(a, b)) / (pts - dot(a, b));
        double coshDeltaEta = (a.p() * b.p() - a.pz() * b.pz()) / pts;
        return tangent / Math.sqrt(0.5 * (1 + coshDeltaEta));
    }

    private static double dot(FourVector a, FourVector b) {
        return a.px() * b.px() + a.py() * b.py();
    }

    private static double cross(FourVector a, FourVector b) {
        return a.px() * b.py() - a.py() * b.px();
    }
}
