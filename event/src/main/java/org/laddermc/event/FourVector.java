package org.laddermc.event;

/** A four-vector with metric (+, −, −, −). Momenta are in GeV; the beams run along z. */
public record FourVector(double px, double py, double pz, double e) {
    /** The null vector. */
    public static final FourVector ZERO = new FourVector(0, 0, 0, 0);

    /** Returns the vector with light-cone components {@code plus} = E + pz and {@code minus} = E − pz. */
    public static FourVector lightCone(double plus, double minus, double px, double py) {
        return new FourVector(px, py, 0.5 * (plus - minus), 0.5 * (plus + minus));
    }

    /** Returns this + other. */
    public FourVector plus(FourVector other) {
        return new FourVector(px + other.px, py + other.py, pz + other.pz, e + other.e);
    }

    /** Returns this − other. */
    public FourVector minus(FourVector other) {
        return new FourVector(px - other.px, py - other.py, pz - other.pz, e - other.e);
    }

    /** Returns this vector with all four components scaled. */
    public FourVector times(double factor) {
        return new FourVector(px * factor, py * factor, pz * factor, e * factor);
    }

    /** Returns the Minkowski product. */
    public double dot(FourVector other) {
        return e * other.e - px * other.px - py * other.py - pz * other.pz;
    }

    /** Returns the invariant mass squared. */
    public double mass2() {
        return (e - pz) * (e + pz) - pt2();
    }

    /** Returns the invariant mass, negative for a space-like vector. */
    public double mass() {
        double mass2 = mass2();
        return Math.copySign(Math.sqrt(Math.abs(mass2)), mass2);
    }

    /** Returns the transverse momentum squared. */
    public double pt2() {
        return px * px + py * py;
    }

    /** Returns the transverse momentum. */
    public double pt() {
        return Math.sqrt(pt2());
    }

    /** Returns the length of the three-momentum. */
    public double p() {
        return Math.sqrt(pt2() + pz * pz);
    }

    /** Returns the azimuth, in [−π, π]. */
    public double phi() {
        return Math.atan2(py, px);
    }

    /** Returns the rapidity, infinite for a light-like vector along the beam. */
    public double rapidity() {
        double along = Math.abs(pz);
        return Math.copySign(0.5 * Math.log((e + along) / Math.max(e - along, 0)), pz);
    }

    /** Returns the pseudorapidity, infinite along the beam and zero at rest. */
    public double eta() {
        return pz == 0 ? 0 : Math.copySign(Math.log((p() + Math.abs(pz)) / pt()), pz);
    }

    /** Returns this vector as seen in the rest frame of {@code frame}, whose mass is {@code mass}. */
    public FourVector toRestFrameOf(FourVector frame, double mass) {
        return boost(-frame.px, -frame.py, -frame.pz, frame.e, mass);
    }

    /** Takes this vector out of the rest frame of {@code frame}, whose mass is {@code mass}. */
    public FourVector fromRestFrameOf(FourVector frame, double mass) {
        return boost(frame.px, frame.py, frame.pz, frame.e, mass);
    }

    private FourVector boost(double x, double y, double z, double energy, double mass) {
        double boosted = (energy * e + x * px + y * py + z * pz) / mass;
        double share = (e + boosted) / (energy + mass);
        return new FourVector(px + share * x, py + share * y, pz + share * z, boosted);
    }
}
