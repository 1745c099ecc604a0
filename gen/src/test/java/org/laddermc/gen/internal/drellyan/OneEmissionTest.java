package org.laddermc.gen.internal.drellyan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Card;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.HelicityShares;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.RecoilScheme;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.RandomStream.Azimuth;

/** Events with one rung against the textbook matrix elements of q q̄ → V g and q g → V q, written with four-vectors. */
class OneEmissionTest {
    private static final double S = 8100;
    private static final int EVENTS = 40_000;
    private static final Collider BEAMS =
            Collider.of(Trials.card("z;energies=4000,7000").values());
    private static final DrellYanRecord RECORD =
            new DrellYanRecord(BEAMS, 0, RecoilScheme.full(Card.of("z").values()));

    private final RandomStream random = new RandomStream(1, RandomStream.Use.EVENTS, 0);

    @Test
    void bothFormsOfARungsPtAgree() {
        for (Splitting splitting : List.of(Splitting.Q_QG, Splitting.G_QQ)) {
            Rung rung = rung(splitting, 2, 0.3, 0.4);
            assertThat(SudakovFractions.pt2(rung, S))
                    .isCloseTo(S * SudakovFractions.of(rung, S).pt2(), within(1e-9));
        }
    }

    private static Rung rung(Splitting splitting, int quark, double z, double u) {
        int parent = splitting == Splitting.G_QQ ? Pdg.GLUON : quark;
        return new Rung(
                splitting,
                quark,
                parent,
                z,
                u * S,
                Rung.kt2(u * S, z),
                0.01,
                0.01 / z,
                new Azimuth(0.6, 0.8),
                true,
                Rung.Kind.FIRST_ORDER);
    }

    private List<Particle> event(Rung rung, int side, double same) {
        int quark = side == 0 ? rung.daughter() : -rung.daughter();
        double other = S / (BEAMS.s() * 0.01);
        BornPoint born = new BornPoint(
                S,
                quark,
                -quark,
                side == 0 ? 0.01 : other,
                side == 0 ? other : 0.01,
                new HelicityShares(same, 0, 0),
                new DrellYanBorn.Decay(Pdg.Z, 11, -11));
        return RECORD.build(
                        born,
                        Emissions.of(side == 0 ? List.of(rung) : List.of(), side == 0 ? List.of() : List.of(rung), S),
                        0.1,
                        null,
                        random)
                .hardProcess();
    }

    @ParameterizedTest
    @CsvSource({"Q_QG, 0.2, 0.9", "Q_QG, 0.7, 0.3", "G_QQ, 0.15, 0.8", "G_QQ, 0.6, 0.4"})
    void ladderDensityTimesWeightIsTheExactRate(Splitting splitting, double z, double u) {
        Rung rung = rung(splitting, 2, z, u);
        List<Particle> event = event(rung, 0, 1);
        double s = 2 * event.get(0).momentum().dot(event.get(1).momentum());
        double t = minusT(event);
        double other = s - S - t;
        // dσ/σ_Born = αs/2π · dz · |M|² dt/s, with t and u negative.
        double exact = splitting == Splitting.Q_QG
                ? 4.0 / 3 * (t * t + other * other + 2 * s * S) / (t * other)
                : 0.5 * (s * s + t * t - 2 * other * S) / (s * t);
        double step = 1e-4;
        double slope = (minusT(event(rung(splitting, 2, z, u * (1 + step)), 0, 1))
                        - minusT(event(rung(splitting, 2, z, u / (1 + step)), 0, 1)))
                / (2 * Math.log1p(step));
        assertThat(splitting.kernel(z) * (1 + SudakovFractions.delta(rung, S)))
                .isCloseTo(exact * slope / s, withinPercentage(1e-4));
    }

    private static double minusT(List<Particle> event) {
        return 2 * event.get(0).momentum().dot(event.get(5).momentum());
    }

    @ParameterizedTest
    @CsvSource({
        "Q_QG, 2, 0, 0.2, 0.9, 1",
        "Q_QG, -2, 1, 0.3, 0.4, 0.3",
        "Q_QG, -2, 0, 0.1, 0.2, 1",
        "G_QQ, 2, 0, 0.2, 0.6, 1",
        "G_QQ, -2, 0, 0.4, 0.3, 0.8",
        "G_QQ, 2, 1, 0.1, 0.9, 0"
    })
    void leptonMomentsAreTheExactOnesWithinFourStandardErrors(
            Splitting splitting, int quark, int side, double z, double u, double same) {
        Rung rung = rung(splitting, quark, z, u);
        double[] sampled = new double[9];
        for (int i = 0; i < EVENTS; i++) {
            List<Particle> event = event(rung, side, same);
            FourVector lepton = atRest(event.get(3), event);
            add(sampled, lepton.times(1 / lepton.e()), 1.0 / EVENTS);
        }
        double[] exact = exactMoments(event(rung, side, same), same);
        for (int i = 0; i < 9; i++) {
            // A component of a unit vector, or a product of two, has a variance below 0.4 or 0.1.
            assertThat(sampled[i])
                    .as("moment " + i)
                    .isCloseTo(exact[i], within(4 * Math.sqrt((i < 3 ? 0.4 : 0.1) / EVENTS)));
        }
    }

    /** An outgoing antiquark stands for an incoming quark, and the other way round. */
    private static double[] exactMoments(List<Particle> event, double same) {
        FourVector quark = null;
        FourVector antiquark = null;
        for (Particle particle : event) {
            if (Pdg.isQuark(particle.id()) && (particle.id() > 0) != particle.isFinal()) {
                quark = atRest(particle, event);
            } else if (Pdg.isQuark(particle.id())) {
                antiquark = atRest(particle, event);
            }
        }
        double[] moments = new double[9];
        double total = 0;
        for (double cos = -0.9975; cos < 1; cos += 0.005) {
            for (int step = 0; step < 12; step++) {
                double sin = Math.sqrt(1 - cos * cos);
                FourVector l =
                        new FourVector(sin * Math.cos(step * Math.PI / 6), sin * Math.sin(step * Math.PI / 6), cos, 1);
                FourVector lbar = new FourVector(-l.px(), -l.py(), -l.pz(), 1);
                double squared = same * (Math.pow(quark.dot(lbar), 2) + Math.pow(antiquark.dot(l), 2))
                        + (1 - same) * (Math.pow(quark.dot(l), 2) + Math.pow(antiquark.dot(lbar), 2));
                add(moments, l, squared);
                total += squared;
            }
        }
        for (int i = 0; i < 9; i++) {
            moments[i] /= total;
        }
        return moments;
    }

    private static FourVector atRest(Particle particle, List<Particle> event) {
        return particle.momentum().toRestFrameOf(event.get(2).momentum(), Math.sqrt(S));
    }

    private static void add(double[] moments, FourVector direction, double weight) {
        double[] n = {direction.px(), direction.py(), direction.pz()};
        for (int i = 0; i < 3; i++) {
            moments[i] += weight * n[i];
            moments[3 + i] += weight * n[i] * n[i];
            moments[6 + i] += weight * n[i] * n[(i + 1) % 3];
        }
    }
}
