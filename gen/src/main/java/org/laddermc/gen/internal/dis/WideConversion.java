package org.laddermc.gen.internal.dis;

import org.jspecify.annotations.Nullable;
import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.LadderCoupling;
import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.qcd.Qcd;

/**
 * The g → qq̄ rung in α &lt; β &lt; 1, that is u = μ²/Q² &gt; 1. No final-state ladder covers that region of the gluon
 * channel, so without it there would be a dead zone. It is tried first, in decreasing u, with αs and the densities at
 * Q². As dz du/u = dβ d(1/u), trials are uniform in β and come at a steady rate in 1/u.
 *
 * @param x the struck quark's momentum fraction after the final-state ladder
 */
record WideConversion(DisPoint point, double x, Beam beam, LadderDensities.Slice densities, LadderCoupling coupling) {
    /** Returns the first rung with 1/u above {@code from}, or null if there is none. */
    @Nullable
    Rung draw(double from, RandomStream random) {
        double rate = rate();
        for (double v = from + random.exponential() / rate; v < 1; v += random.exponential() / rate) {
            double z = 1 - v * random.uniform();
            if (random.uniform() < acceptance(z)) {
                double mu2 = point.q2() / v;
                return new Rung(
                        Splitting.G_QQ,
                        point.struck(),
                        Pdg.GLUON,
                        z,
                        mu2,
                        Rung.kt2(mu2, z),
                        x,
                        x / z,
                        random.azimuth(),
                        true,
                        Rung.Kind.FIRST_ORDER);
            }
        }
        return null;
    }

    /** Adds this region, down to the rung that {@link #draw} gave, to the weights for other couplings. */
    void reweight(@Nullable Rung rung, CouplingWeights weights, RandomStream spare) {
        double rate = rate() * CouplingWeights.PASSES;
        double end = rung == null ? 1 : point.q2() / rung.mu2();
        for (double v = spare.exponential() / rate; v < end; v += spare.exponential() / rate) {
            weights.trial(point.q2(), acceptance(1 - v * spare.uniform()));
        }
        if (rung != null) {
            weights.rung(point.q2());
        }
    }

    private double rate() {
        return coupling.at(point.q2())
                * Qcd.TR
                * densities.envelope(Pdg.GLUON, x)
                / densities.xf(beam.flavour(point.struck()), x);
    }

    private double acceptance(double z) {
        return x / z < Beam.MAX_X && z < 1
                ? Qcd.pqg(z) * densities.xf(Pdg.GLUON, x / z) / (Qcd.TR * densities.envelope(Pdg.GLUON, x))
                : 0;
    }
}
