package org.laddermc.pdf.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.pdf.Csv;
import org.laddermc.pdf.internal.coupling.FlavourScheme;
import org.laddermc.pdf.internal.coupling.RunningCoupling;

/** The Les Houches benchmark of hep-ph/0204316, and the conservation laws of the splitting functions. */
class EvolutionTest {
    @ParameterizedTest
    @CsvSource({"lo_ffn4, 1, 0.117574", "lo_vfn, 1, 0.122306", "nlo_ffn4, 2, 0.110902", "nlo_vfn, 2, 0.116032"})
    void reproducesTheLesHouchesTables(String table, int loops, double alphaS) {
        FlavourScheme scheme =
                table.endsWith("vfn") ? new FlavourScheme(3, 6, Math.sqrt(2), 4.5, 175) : FlavourScheme.fixed(4);
        RunningCoupling coupling = new RunningCoupling(loops, scheme, 2, 0.35);
        assertThat(coupling.alphaS(1e4)).isCloseTo(alphaS, within(1e-6));
        List<double[]> rows = Csv.rows("benchmarks/lh_" + table + ".csv");
        assertThat(rows).hasSize(11);
        Evolution evolution = new Evolution(EvolutionTest::input, 2, coupling, 1e-7);
        evolution.evolveTo(1e4);
        for (double[] row : rows.subList(0, 10)) {
            double[] f = evolution.xf(row[0]);
            double[] found = {
                f[8] - f[4], f[7] - f[5], f[5] - f[4], 2 * (f[4] + f[5]), f[9] + f[3], f[10] + f[2], f[11] + f[1], f[6]
            };
            for (int i = 0; i < found.length; i++) {
                assertThat(found[i])
                        .as("x %s, column %d", row[0], i + 1)
                        .isCloseTo(row[i + 1], within(2e-4 * Math.abs(row[i + 1])));
            }
        }
    }

    @Test
    void twoLoopSplittingsConserveQuarkNumberAndMomentum() {
        for (int flavours = 3; flavours <= 6; flavours++) {
            assertThat(moment(Channel.MINUS.twoLoop(flavours), 0)).isCloseTo(0, within(1e-6));
            assertThat(moment(Channel.PLUS.twoLoop(flavours), 1)
                            + flavours * moment(Channel.QUARK_FROM_SINGLET.twoLoop(flavours), 1)
                            + moment(Channel.GLUON_FROM_SINGLET.twoLoop(flavours), 1))
                    .isCloseTo(0, within(1e-6));
            assertThat(flavours * moment(Channel.QUARK_FROM_GLUON.twoLoop(flavours), 1)
                            + moment(Channel.GLUON_FROM_GLUON.twoLoop(flavours), 1))
                    .isCloseTo(0, within(1e-6));
        }
    }

    /** The integral of z^power times the splitting function, by the trapezoid rule in ln(z/(1−z)). */
    private static double moment(Splitting splitting, int power) {
        double sum = splitting.delta();
        for (double t = -30; t < 30; t += 0.25) {
            double z = 1 / (1 + Math.exp(-t));
            sum += 0.25
                    * z
                    * ((1 - z) * Math.pow(z, power) * splitting.function().applyAsDouble(z) - splitting.soft());
        }
        return sum;
    }

    private static double[] input(double x) {
        double up = 5.1072 * Math.pow(x, 0.8) * Math.pow(1 - x, 3);
        double down = 3.06432 * Math.pow(x, 0.8) * Math.pow(1 - x, 4);
        double gluon = 1.7 * Math.pow(x, -0.1) * Math.pow(1 - x, 5);
        double antiDown = 0.1939875 * Math.pow(x, -0.1) * Math.pow(1 - x, 6);
        double antiUp = (1 - x) * antiDown;
        double strange = 0.2 * (antiUp + antiDown);
        return new double[] {0, 0, 0, strange, antiUp, antiDown, gluon, down + antiDown, up + antiUp, strange, 0, 0, 0};
    }
}
