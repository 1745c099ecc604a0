package org.laddermc.gen.internal.dis;

import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.process.RandomStream.Azimuth;

/**
 * The kinematics of a gluon from the struck quark. With X the product of the earlier z's and A = X²(1−z)u, it adds
 * m² = Q²A/(1−A) to the mass squared of the quark that emits it, and m²/X to that of the whole jet. At fixed Bjorken x
 * the hadron pays for that with a greater momentum fraction.
 *
 * @param kt2 z(1−z)m², relative to the emitting quark
 * @param growth m²/(XQ²): the momentum fraction grows by Bjorken x times this
 */
public record JetSplitting(double z, double mu2, double kt2, double growth) {
    /** Returns the splitting at z and u = μ²/Q², after earlier ones whose z's multiply to {@code kept}. */
    public static JetSplitting of(double z, double u, double kept, double q2) {
        double a = kept * kept * (1 - z) * u;
        double mass2 = a / (1 - a);
        return new JetSplitting(z, u * q2, z * (1 - z) * mass2 * q2, mass2 / kept);
    }

    /** Returns it as a rung; {@code before} is the momentum fraction after the earlier splittings. */
    public Rung rung(int struck, double bjorkenX, double before, Azimuth azimuth) {
        return new Rung(
                Splitting.Q_QG,
                struck,
                struck,
                z,
                mu2,
                kt2,
                before,
                before + bjorkenX * growth,
                azimuth,
                true,
                Rung.Kind.FIRST_ORDER);
    }
}
