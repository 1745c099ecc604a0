package org.laddermc.gen.internal.hard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Event;
import org.laddermc.gen.FixedOrder;
import org.laddermc.gen.Mean;
import org.laddermc.gen.Trials;

/** The helicities that events carry, against the Born formulas. */
class HelicityTest {
    /** Each event expects the polarisation of its own mass and quark, from the vector and axial couplings. */
    @ParameterizedTest
    @CsvSource({"'60,70'", "'90,92'", "'120,200'"})
    void tausHaveTheBornPolarisationAtEveryMass(String window) {
        double sin2 = 1 - Math.pow(80.385 / 91.1876, 2);
        double vl = -0.5 + 2 * sin2;
        Mean excess = new Mean();
        Trials.of("z;lepton=tau;emissions=hardest;mass=" + window)
                .events(15_000)
                .forEach(event -> {
                    boolean up = event.scattering().partons().id1() % 2 == 0;
                    double charge = up ? 2.0 / 3 : -1.0 / 3;
                    double vq = (up ? 0.5 : -0.5) - 2 * charge * sin2;
                    double s = Math.pow(event.hardProcess().get(2).mass(), 2);
                    Complex chi = new Complex(s / (4 * sin2 * (1 - sin2)))
                            .divide(new Complex(s - 91.1876 * 91.1876, 91.1876 * 2.4952));
                    double interference = -2 * chi.getReal() * charge * vq;
                    double z = chi.norm() * chi.norm() * (vq * vq + 0.25);
                    double expected = (0.5 * interference + z * vl)
                            / (charge * charge + interference * vl + z * (vl * vl + 0.25));
                    assertThat(spin(event, 4) == -spin(event, 3)).isTrue();
                    excess.accept(spin(event, 3) - expected);
                });
        assertThat(excess.value()).isCloseTo(0, within(4 * excess.error()));
    }

    @ParameterizedTest
    @CsvSource({"w+, 3, -1", "w+, 4, 1", "w-, 3, -1", "dis-cc, 0, 1", "dis-cc, 2, 1", "'dis-cc;beams=e-,p', 2, -1"})
    void theWCouplesToOneHelicity(String card, int place, double helicity) {
        assertThat(Trials.of(card).events(200)).allMatch(event -> spin(event, place) == helicity);
    }

    /** The share of right-handed positrons is the cross section of such a beam times its share of the whole. */
    @Test
    void aNeutralCurrentWeighsTheBeamsHelicitiesByTheirCrossSections() {
        String card = "dis-nc;order=lo;q2=10000,20000;polarisation=";
        Mean right =
                Trials.of(card + "0.2").means(20_000, List.of(event -> spin(event, 2) > 0 ? event.weight() : 0))[0];
        assertThat(right.value())
                .isCloseTo(0.6 * FixedOrder.of(Trials.card(card + "1")).lo(), within(4 * right.error()));
    }

    private static double spin(Event event, int place) {
        return event.hardProcess().get(place).details().spin();
    }
}
