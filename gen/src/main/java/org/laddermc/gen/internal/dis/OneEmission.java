package org.laddermc.gen.internal.dis;

import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;

/**
 * The exact real matrix element at a DIS rung's own one-emission point, over the density with which the ladder drew it.
 *
 * <p>In the Breit frame with Q = 1, the incoming parton has p⁺ = 1/(1−α), and the emitted one k⁻ = β and
 * k⁺ = (1−β)α/(1−α), at an azimuth measured from the lepton plane. With p' = p + q − k, and r = p for a gluon rung or k
 * for g → qq̄, the two helicity configurations go as (l·r)² + (l'·p')² and (l·p')² + (l'·r)².
 *
 * @param same the part of 1 + δ in which the quark and the lepton have the same helicity
 * @param opposite the rest
 * @param pt2 the squared transverse momentum of the two partons, over Q²
 */
public record OneEmission(double same, double opposite, double pt2) {
    /** Returns it for a rung of the initial-state quark line: α = 1 − z and β = αu, with u = μ²/Q². */
    public static OneEmission initialState(Rung rung, double q2, double y) {
        return at(1 - rung.z(), (1 - rung.z()) * rung.mu2() / q2, rung, y);
    }

    /** Returns it for a final-state rung: β = 1 − z and α = βu. */
    public static OneEmission finalState(Rung rung, double q2, double y) {
        return at((1 - rung.z()) * rung.mu2() / q2, 1 - rung.z(), rung, y);
    }

    private static OneEmission at(double alpha, double beta, Rung rung, double y) {
        // Every product is in units of l·p = p⁺/2y.
        double w = 1 - y;
        double kPlus = (1 - beta) * alpha;
        double kMinus = beta * (1 - alpha);
        double transverse = 2 * Math.sqrt(w * kPlus * kMinus) * rung.azimuth().cos();
        double lk = kPlus + w * kMinus - transverse;
        double scatteredK = w * kPlus + kMinus - transverse;
        double lq = y * (1 - alpha);
        double lOut = 1 - lq - lk;
        double scatteredOut = w + lq - scatteredK;
        boolean gluon = rung.splitting() == Splitting.Q_QG;
        double lr = gluon ? 1 : lk;
        double scatteredR = gluon ? w : scatteredK;
        double z = rung.z();
        double inverse = 1 / ((1 + w * w) * (z * z + (gluon ? 1 : (1 - z) * (1 - z))));
        return new OneEmission(
                (lr * lr + scatteredOut * scatteredOut) * inverse,
                (lOut * lOut + scatteredR * scatteredR) * inverse,
                kPlus * beta / (1 - alpha));
    }

    /** Returns δ for equal helicity couplings. */
    public double delta() {
        return same + opposite - 1;
    }
}
