package org.laddermc.gen.internal.ladder;

/**
 * A Drell–Yan rung's place in the one-emission phase space, α + β = 1 − z; β → 0 is collinear to its own beam. With
 * u = μ²/ŝ, the g → qq̄ of the quark line has β = (1−z)u and covers the whole phase space. Any other rung has β = αu
 * and covers the half that is nearer to its own beam.
 */
public record SudakovFractions(double alpha, double beta) {
    /**
     * Returns a bound on the δ of any rung up to u. The greatest δ/u is convex in u, from 1 at u = 0 to the maximum of
     * (1 − z²)/(z² + (1−z)²) at u = 1, which is 1.61803.
     */
    public static double mostDelta(double u) {
        return u * (1 + 0.6181 * u);
    }

    /** Returns the fractions of a rung in an event whose boson has the mass squared {@code s}. */
    public static SudakovFractions of(Rung rung, double s) {
        return of(rung.z(), rung.mu2() / s, rung.endsLine());
    }

    static SudakovFractions of(double z, double u, boolean endsLine) {
        double beta = (1 - z) * (endsLine ? u : u / (1 + u));
        return new SudakovFractions(1 - z - beta, beta);
    }

    /** Returns the pT² that a rung has as the only emission, which is ŝ times {@link #pt2()}. */
    public static double pt2(Rung rung, double s) {
        double share = s / (s + rung.mu2());
        return rung.kt2() * (rung.endsLine() ? 1 - rung.mu2() / s : share * share);
    }

    /** Returns the pT²/ŝ = αβ/z that the rung has as the only emission. */
    public double pt2() {
        return alpha * beta / (1 - alpha - beta);
    }

    /** Returns G² = (z + β)/(z(1 − β)). The rung, if alone, moves the boson's rapidity toward its own beam by ln G. */
    public static double rapidityFactor2(Rung rung, double s) {
        return rapidityFactor2(rung.z(), rung.mu2(), s, rung.endsLine());
    }

    static double rapidityFactor2(double z, double mu2, double s, boolean endsLine) {
        double whole = endsLine ? s : s + mu2;
        double beta = (1 - z) * mu2;
        return (z * whole + beta) / (z * (whole - beta));
    }

    /**
     * Returns δ, the real matrix element over the ladder's density less 1, for a rung of the quark line:
     * −2αβ/(1+z²) for q → qg (eq:NLODYMCwt), and β(β+2z)/(z² + (1−z)²) for g → qq̄.
     */
    public static double delta(Rung rung, double s) {
        SudakovFractions at = of(rung, s);
        double z = rung.z();
        return rung.endsLine()
                ? at.beta * (at.beta + 2 * z) / (z * z + (1 - z) * (1 - z))
                : -2 * at.alpha * at.beta / (1 + z * z);
    }
}
