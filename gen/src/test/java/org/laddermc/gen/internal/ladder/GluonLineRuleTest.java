package org.laddermc.gen.internal.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.PartonSystem;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.internal.singlet.Singlet;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.RandomStream.Azimuth;

/** One rung against the matrix elements of gg → Hg and qg → Hq, written with s, t and u. */
class GluonLineRuleTest {
    private static final double M2 = 125 * 125;
    private static final Collider BEAMS =
            Collider.of(Trials.card("h;energies=4000,7000").values());
    private static final double X = 0.01;

    private final GluonLineRule rule = new GluonLineRule(Trials.ladderTables("h", M2), true, M2, 0.5);

    private record Born(double s, double x1, double x2, int boson) implements Singlet {
        @Override
        public int parton(int side) {
            return Pdg.GLUON;
        }
    }

    /** Returns s and −t of the event that has this rung alone. */
    private static double[] invariants(Splitting splitting, double z, double mu2) {
        int parent = splitting.emitsGluon() ? Pdg.GLUON : Pdg.UP;
        Rung rung = new Rung(
                splitting,
                Pdg.GLUON,
                parent,
                z,
                mu2,
                Rung.kt2(mu2, z),
                X,
                X / z,
                new Azimuth(0.6, 0.8),
                true,
                Rung.Kind.FIRST_ORDER);
        PartonSystem event = PartonSystem.of(
                BEAMS,
                RecoilScheme.full(Trials.card("h").values()).untilted(),
                new Born(M2, X, M2 / (BEAMS.s() * X), Pdg.HIGGS),
                Emissions.of(List.of(rung), List.of(), M2),
                new RandomStream(1, RandomStream.Use.EVENTS, 0));
        FourVector first = event.first().momentum();
        return new double[] {
            2 * first.dot(event.second().momentum()),
            2 * first.dot(event.emitted().get(0).momentum())
        };
    }

    private static Branching trial(Splitting splitting, double z, double mu2) {
        return new Branching(null).set(splitting, z, mu2, Rung.kt2(mu2, z), mu2, 0.02, 1);
    }

    @ParameterizedTest
    @CsvSource({"G_GG, 0.2, 0.9", "G_GG, 0.7, 0.3", "G_GG, 0.03, 0.5", "Q_GQ, 0.15, 0.8", "Q_GQ, 0.6, 0.4"})
    void ladderDensityTimesAcceptanceIsTheExactRate(Splitting splitting, double z, double share) {
        double mu2 = share * M2;
        double s = invariants(splitting, z, mu2)[0];
        double t = -invariants(splitting, z, mu2)[1];
        double u = M2 - s - t;
        // dσ/σ_Born = αs/2π · dz · |M|² dt/s.
        double exact = splitting == Splitting.G_GG
                ? 3 * (Math.pow(M2, 4) + Math.pow(s, 4) + Math.pow(t, 4) + Math.pow(u, 4)) / (s * t * u * M2)
                : -4.0 / 3 * (s * s + u * u) / (t * M2);
        double step = 1e-4;
        double slope = (invariants(splitting, z, mu2 * (1 + step))[1] - invariants(splitting, z, mu2 / (1 + step))[1])
                / (2 * Math.log1p(step));
        rule.start(0.02, 0);
        assertThat(splitting.kernel(z) * rule.acceptance(trial(splitting, z, mu2), true, 0))
                .isCloseTo(exact * slope / s, withinPercentage(1e-4));
    }

    /** The trial has kT = m_H and a coupling of 0.02, and 1 + Δ is 2. Collinear to its beam, it has no δ. */
    @ParameterizedTest
    @CsvSource({
        "true, 0, 0.005, 0.25, 0.6",
        "true, 1, 0.005, 0.25, 0.75",
        "true, 0, 0.014, 0.7, 0.7",
        "false, 0, 0.005, 0, 0.2",
        "false, 3, 0.005, 0, 0.75"
    })
    void hardRungsAreDampedButNeverBelowTheirFirstOrderShare(
            boolean onLine, double hardest, double coupling, double firstOrder, double kept) {
        Branching trial = new Branching(null).set(Splitting.G_GG, 0.5, 0, M2, M2, 0.02, 1);
        rule.start(coupling, 1);
        assertThat(rule.acceptance(trial, onLine, hardest * M2)).isCloseTo(kept, within(1e-12));
        for (double uniform = 0.005; uniform < 1; uniform += 0.01) {
            assertThat(rule.decide(trial, onLine, hardest * M2, uniform))
                    .isEqualTo(
                            uniform < firstOrder
                                    ? Rung.Kind.FIRST_ORDER
                                    : uniform < kept ? Rung.Kind.HIGHER_ORDER : null);
        }
    }
}
