package org.laddermc.analysis.projection;

import org.laddermc.event.FourVector;

/**
 * A lepton's direction in the Collins–Soper frame: the boson's rest frame, with z halving the angle between one beam
 * and the reverse of the other, and x along the boson's transverse momentum.
 *
 * <p>The mean of each of {@link #a0()} to {@link #a4()} over a sample without lepton cuts is the coefficient of that
 * name in dσ/dΩ ∝ 1 + cos²θ + A0 (1 − 3cos²θ)/2 + A1 sin 2θ cos φ + A2 sin²θ cos 2φ/2 + A3 sin θ cos φ + A4 cos θ.
 *
 * @param x sin θ cos φ
 * @param y sin θ sin φ
 * @param cosTheta cos θ
 */
public record CollinsSoper(double x, double y, double cosTheta) {
    /**
     * Returns the direction of {@code lepton}, one of the decay products of {@code boson}.
     *
     * @param forward whether the polar axis points along the +z beam, not against it
     */
    public static CollinsSoper of(FourVector lepton, FourVector boson, boolean forward) {
        double pt = boson.pt();
        double cos = pt > 0 ? boson.px() / pt : 1;
        double sin = pt > 0 ? boson.py() / pt : 0;
        double mt = Math.sqrt(boson.mass2() + boson.pt2());
        // A boost along the beam that takes away the boson's pz, then one across it that takes away its pT.
        double energy = (lepton.e() * boson.e() - lepton.pz() * boson.pz()) / mt;
        double z = (lepton.pz() * boson.e() - lepton.e() * boson.pz()) / mt;
        double x = (mt * (lepton.px() * cos + lepton.py() * sin) - pt * energy) / boson.mass();
        double y = lepton.py() * cos - lepton.px() * sin;
        double length = Math.sqrt(x * x + y * y + z * z);
        double signed = forward ? length : -length;
        return new CollinsSoper(x / length, y / signed, z / signed);
    }

    /** Returns φ, in [−π, π]. */
    public double phi() {
        return Math.atan2(y, x);
    }

    /** Returns 4 − 10 cos²θ. */
    public double a0() {
        return 4 - 10 * cosTheta * cosTheta;
    }

    /** Returns 5 sin 2θ cos φ. */
    public double a1() {
        return 10 * cosTheta * x;
    }

    /** Returns 10 sin²θ cos 2φ. */
    public double a2() {
        return 10 * (x * x - y * y);
    }

    /** Returns 4 sin θ cos φ. */
    public double a3() {
        return 4 * x;
    }

    /** Returns 4 cos θ. */
    public double a4() {
        return 4 * cosTheta;
    }
}
