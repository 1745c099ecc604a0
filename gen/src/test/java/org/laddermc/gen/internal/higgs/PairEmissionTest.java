package org.laddermc.gen.internal.higgs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Mean;
import org.laddermc.gen.ToySets;
import org.laddermc.gen.Trials;
import org.laddermc.gen.process.Collider;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.Quadrature;

/** The events of qq̄ → Hg against its matrix element, (32/9)(t² + u²)/(s m_H²) in the units of the other channels. */
class PairEmissionTest {
    private static final double M2 = 300 * 300;
    private static final Quadrature RULE = new Quadrature(24);

    /** Returns the cross section over σ₀·αs/2π, with a power of pT/m_H, for protons and antiprotons. */
    private static double exact(Collider beams, int power) {
        double[] one = new double[Pdf.PARTONS];
        double[] two = new double[Pdf.PARTONS];
        return RULE.integrateLog(M2, beams.s(), s -> {
            double angles = RULE.integrate(0, s - M2, t -> {
                double u = s - M2 - t;
                return 32.0 / 9 * (t * t + u * u) / (s * M2) * Math.pow(t * u / (s * M2), 0.5 * power) / s;
            });
            return M2
                    / s
                    * angles
                    * RULE.integrateLog(s / beams.s(), 1, x -> {
                        beams.first().fill(x, M2, false, one);
                        beams.second().fill(s / beams.s() / x, M2, false, two);
                        return IntStream.rangeClosed(1, 5)
                                .mapToDouble(q -> one[6 + q] * two[6 - q] + one[6 - q] * two[6 + q])
                                .sum();
                    });
        });
    }

    @Test
    void theRateAndTheMeanPtAreTheExactOnesWithinFourStandardErrors(@TempDir Path folder) {
        String few = ToySets.write(
                folder, "few-gluons", "2212", (pdf, id, x, q2) -> pdf.xf(id, x, q2) * (id == Pdg.GLUON ? 1e-3 : 1));
        Trials trials = Trials.of(
                "h;higgs.mass=300;higgs.top-mass=.inf;beams=p,pbar;energies=900,900;emissions=hardest;pdf=" + few);
        Mean rate = new Mean();
        Mean pt = new Mean();
        for (int i = 0; i < 20_000; i++) {
            Event event = trials.next();
            boolean pair = event != null && event.scattering().partons().id1() != Pdg.GLUON;
            rate.accept(pair ? event.weight() : 0);
            if (pair) {
                assertThat(event.hardProcess().stream().skip(2).map(Particle::id))
                        .containsExactly(Pdg.HIGGS, Pdg.GLUON);
                pt.accept(event.hardProcess().get(2).momentum().pt() / 300);
            }
        }
        Collider beams = trials.model().setup().beams();
        double alphaS = beams.pdf().alphaS(M2);
        double born = 3.893793721e8 * 1.1663787e-5 * alphaS * alphaS / (288 * Math.sqrt(2) * Math.PI);
        assertThat(pt.count()).isGreaterThan(2000);
        assertThat(rate.value()).isCloseTo(born * alphaS / (2 * Math.PI) * exact(beams, 0), within(4 * rate.error()));
        assertThat(pt.value()).isCloseTo(exact(beams, 1) / exact(beams, 0), within(4 * pt.error()));
    }
}
