package org.laddermc.gen.internal.dis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.RandomStream.Azimuth;

/** Events with one rung against the textbook matrix elements of l q → l q g and l g → l q q̄, in the laboratory. */
class OneEmissionTest {
    private static final DisSetup SETUP = DisSetup.of(Card.of("dis-nc").values());
    private static final double X = 0.01;

    @ParameterizedTest
    @CsvSource({
        "initial, 0.3, 0.8, 0.2, 1", "initial, 0.8, 0.1, 0.95, 2.5",
        "final, 0.3, 0.8, 0.2, 4", "final, 0.7, 0.3, 0.9, 0.3",
        "gluon, 0.3, 0.5, 0.4, 2", "gluon, 0.6, 2.2, 0.8, 5"
    })
    void ladderDensityTimesWeightIsTheExactRateOfEachHelicity(String kind, double z, double u, double y, double phi) {
        double q2 = X * y * SETUP.s();
        Azimuth azimuth = new Azimuth(Math.cos(phi), Math.sin(phi));
        boolean jet = kind.equals("final");
        boolean gluon = kind.equals("gluon");
        Rung rung = jet
                ? JetSplitting.of(z, u, 1, q2).rung(2, X, X, azimuth)
                : gluon
                        ? new Rung(
                                Splitting.G_QQ,
                                2,
                                Pdg.GLUON,
                                z,
                                u * q2,
                                1,
                                X,
                                X / z,
                                azimuth,
                                true,
                                Rung.Kind.FIRST_ORDER)
                        : Rung.gluon(2, z, u * q2, X, azimuth);
        List<Particle> event = new DisRecord(SETUP, 1)
                .build(
                        new DisPoint(X, q2, y, 2, 2, true),
                        jet ? List.of(rung) : List.of(),
                        jet ? List.of() : List.of(rung),
                        0.1,
                        1,
                        new RandomStream(1, RandomStream.Use.EVENTS, 0))
                .hardProcess();
        FourVector l = event.get(0).momentum();
        FourVector p = event.get(1).momentum();
        FourVector scattered = event.get(2).momentum();
        FourVector quark = event.get(3).momentum();
        FourVector k = event.get(4).momentum();

        // The ladder's dz du/u is dα dβ/β (dα dβ/α in the jet), in the invariants α = 1 − x_p and β = 1 − z_p.
        double pq = p.dot(l.minus(scattered));
        double alpha = 1 - q2 / (2 * pq);
        double beta = p.dot(k) / pq;
        assertThat(jet ? beta : alpha).isCloseTo(1 - z, withinPercentage(1e-7));
        assertThat(jet ? alpha / beta : beta / alpha).isCloseTo(u, withinPercentage(1e-7));
        double ladder = rung.splitting().kernel(z) * (1 + (1 - y) * (1 - y)) / (jet ? alpha : beta);

        // The gluon channel's 1/((p·k)(p·p')) has a pole for each of its quarks; the struck one has that in p·k.
        double poles = gluon ? 0.5 / (p.dot(k) * pq) : 4.0 / 3 / (p.dot(k) * quark.dot(k));
        double flux = Math.pow(pq / l.dot(p), 2);
        FourVector incoming = gluon ? k : p;
        double same = flux * poles * (Math.pow(l.dot(incoming), 2) + Math.pow(scattered.dot(quark), 2));
        double opposite = flux * poles * (Math.pow(l.dot(quark), 2) + Math.pow(scattered.dot(incoming), 2));
        OneEmission weight = jet ? OneEmission.finalState(rung, q2, y) : OneEmission.initialState(rung, q2, y);
        assertThat(ladder * weight.same()).isCloseTo(same, withinPercentage(1e-6));
        assertThat(ladder * weight.opposite()).isCloseTo(opposite, withinPercentage(1e-6));
    }
}
