package org.laddermc.gen.internal.higgs;

import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.RandomStream;

/**
 * The gluon of qq̄ → Hg. The matrix element goes as (α² + β²)/z and has no collinear limit, so no ladder makes it. Each
 * side covers the half β = αu with u below 1.
 */
final class PairEmission {
    private PairEmission() {}

    /** Draws z from (1−z)³/z · x'f(x'), and u from (1+u²)/(1+u)⁴, for a quark that has the fraction x after it. */
    static Rung draw(int quark, double x, double s, Beam beam, LadderDensities.Slice densities, RandomStream random) {
        int flavour = beam.flavour(quark);
        double least = x / Beam.MAX_X;
        double bound = Math.pow(1 - least, 3) * densities.envelope(flavour, x);
        double z;
        do {
            z = Math.pow(least, random.uniform());
        } while (random.uniform() * bound > Math.pow(1 - z, 3) * densities.xf(flavour, x / z));
        double u;
        do {
            u = random.uniform();
        } while (random.uniform() * Math.pow(1 + u, 4) > 1 + u * u);
        return new Rung(
                Splitting.Q_QG,
                quark,
                quark,
                z,
                u * s,
                Rung.kt2(u * s, z),
                x,
                x / z,
                random.azimuth(),
                true,
                Rung.Kind.FIRST_ORDER);
    }
}
