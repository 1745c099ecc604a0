package org.laddermc.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.pdf.ToySet.CLEAN;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.io.InputException;

/** What each key of a set does, on a grid whose values are known. */
class PdfTest {
    private static final Offset<Double> ROUNDING = within(1e-13);

    @TempDir
    Path folder;

    @Test
    void givesTheKnotsAndTakesTheUpperSubgridOnAnEdge() {
        Pdf pdf = CLEAN.load(folder);
        assertThat(pdf.xf(2, 0.01, 4)).isEqualTo(2.11);
        assertThat(pdf.xf(0, 0.1, 16)).isEqualTo(21.29);
        assertThat(pdf.xf(21, 0.1, Math.nextDown(16.0))).isCloseTo(21.24, ROUNDING);
        assertThat(pdf.xf(1, 0.1, 16)).isZero();
        assertThat(pdf.alphaS(16)).isEqualTo(0.23);
        assertThat(pdf.alphaS(Math.nextDown(16.0))).isCloseTo(0.22, ROUNDING);
        assertThat(pdf.flavours()).containsExactly(-2, 2, 21);
    }

    @Test
    void fallsToZeroBetweenTheLastKnotAndOne() {
        Pdf pdf = CLEAN.load(folder);
        assertThat(pdf.xMax()).isEqualTo(0.5);
        assertThat(pdf.xf(2, 0.75, 1)).isCloseTo(2.3 / 2, ROUNDING);
        assertThat(pdf.xf(2, 1, 1)).isZero();
        assertThat(pdf.xf(2, 1.5, 1)).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> pdf.xf(2, 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> pdf.xf(2, 0.1, Double.NaN));
    }

    @Test
    void forcesPositiveValuesOnlyForPartonsThatItHas() {
        assertThat(CLEAN.load(folder).xf(-2, 0.01, 1)).isEqualTo(-1.9);
        assertThat(CLEAN.withKeys("ForcePositive: true").load(folder).xf(-2, 0.01, 1))
                .isZero();
        double[] all = new double[Pdf.PARTONS];
        CLEAN.withKeys("ForcePositive: 2").load(folder).xfAll(0.01, 1, all);
        assertThat(all).containsExactly(0, 0, 0, 0, 1e-10, 0, 21.1, 0, 2.1, 0, 0, 0, 0);
    }

    @Test
    void followsTheInterpolatorAndExtrapolatorKeys() {
        assertThat(CLEAN.withKeys("Interpolator: linear").load(folder).xf(2, 0.3, 2.5))
                .isCloseTo(2.255, ROUNDING);
        assertThat(CLEAN.withKeys("Interpolator: Log").load(folder).xf(2, Math.sqrt(0.05), 2))
                .isCloseTo(2.255, ROUNDING);
        // Midway, a Hermite cubic is the mean plus an eighth of the difference of its slopes.
        assertThat(CLEAN.withKeys("Interpolator: cubic").load(folder).xf(2, 0.3, 1))
                .isCloseTo(2.25 + ((0.1 + 0.1 * 0.4 / 0.09) / 2 - 0.1) / 8, ROUNDING);
        assertThat(CLEAN.withKeys("Extrapolator: nearest").load(folder).xf(2, 1e-9, 1e9))
                .isCloseTo(2.25, ROUNDING);
        assertThatThrownBy(
                        () -> CLEAN.withKeys("Extrapolator: error").load(folder).xf(2, 1e-9, 4))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith(
                        "toy.info:11: Extrapolator is error, and x = 1.0E-9, Q = 2.0 GeV is outside the grid");
    }

    @Test
    void isLinearInASubgridOfTwoScales() {
        Pdf pdf = CLEAN.withMember(text -> "---\n" + ToySet.subgrid(0, "1 100", 2))
                .load(folder);
        assertThat(pdf.xf(2, Math.sqrt(0.05), 100)).isCloseTo(2.255, ROUNDING);
    }

    @Test
    void letsAMemberOverrideItsSet() {
        Pdf pdf = CLEAN.withMember(text -> "AlphaS_Vals: [1, 1, 1, 1, 0.5, 1]\nThresholdBottom: 8\n" + text)
                .load(folder);
        assertThat(pdf.alphaS(100)).isEqualTo(0.5);
        assertThat(pdf.quarkMass(4)).isEqualTo(1.5);
        assertThat(pdf.quarkMass(5)).isEqualTo(8);
    }

    @Test
    void solvesForTheCouplingAsTheClosedFormDoesAtOneLoop() {
        Pdf pdf = CLEAN.withKeys("AlphaS_Type: ode", "AlphaS_OrderQCD: 1", "AlphaS_MZ: 0.12", "MZ: 91", "MTop: 1e+10")
                .load(folder);
        double atBottom = 1 / 0.12 + 23 / (12 * Math.PI) * Math.log(16.0 / (91 * 91));
        for (double q2 : new double[] {3, 15, 17, 1e3, 1e10}) {
            double expected = 1 / (atBottom + (q2 > 16 ? 23 : 25) / (12 * Math.PI) * Math.log(q2 / 16));
            assertThat(pdf.alphaS(q2)).isCloseTo(expected, within(1e-5 * expected));
        }
    }

    /** The expected values are those of the C++ LHAPDF 6.5.2. */
    @Test
    void expandsInLambdaAtThreeAndFourLoops() {
        ToySet analytic = CLEAN.withKeys("AlphaS_Type: analytic", "AlphaS_Lambda5: 0.21");
        assertThat(analytic.withKeys("AlphaS_OrderQCD: 3").load(folder).alphaS(32.915829768425063))
                .isCloseTo(0.20516126702413359, ROUNDING);
        assertThat(analytic.withKeys("AlphaS_OrderQCD: 4").load(folder).alphaS(32.915829768425063))
                .isCloseTo(0.20580807580756391, ROUNDING);
    }

    @Test
    void givesTheSameValuesOnManyThreads() {
        Pdf pdf = Pdf.load("builtin");
        IntToDoubleFunction value = i -> pdf.xf(i % 11 - 5, 1.0 / (2 + i), 2 + i) * pdf.alphaS(2 + i);
        assertThat(IntStream.range(0, 50_000).parallel().mapToDouble(value).toArray())
                .isEqualTo(IntStream.range(0, 50_000).mapToDouble(value).toArray());
    }
}
