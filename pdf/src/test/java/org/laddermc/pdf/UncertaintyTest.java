package org.laddermc.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.io.InputException;

/** Each rule on numbers that can be combined by hand. */
class UncertaintyTest {
    @TempDir
    Path folder;

    @Test
    void replicasGiveTheirMeanAndStandardDeviation() {
        assertErrors(combine("replicas\nErrorConfLevel: 90", 0, 8, 10, 12).oneSigma(), 10, 2, 2);
    }

    @Test
    void hessianPairsGiveTheLargerShiftEachWay() {
        assertErrors(combine("hessian", 10, 13, 9, 12, 14), 10, 5, 1);
    }

    @Test
    void symmetricHessianMembersAddInQuadratureAndScaleToOneSigma() {
        Uncertainty twoSigma = combine("symmhessian\nErrorConfLevel: 95.44997361036416", 10, 13, 6);
        assertErrors(twoSigma, 10, 5, 5);
        assertErrors(twoSigma.oneSigma(), 10, 2.5, 2.5);
    }

    @Test
    void parameterVariationsComeLast() {
        assertErrors(combine("symmhessian+as", 10, 22, 15, 1), 10, 13, 15);
        assertErrors(combine("symmhessian+#a*$b", 10, 22, 19, 15), 10, 15, 13);
    }

    @Test
    void combinesWithoutASet() {
        assertThat(Uncertainty.of("hessian", 90, new double[] {10, 13, 9}))
                .isEqualTo(new Uncertainty(10, 3, 1, 90, "hessian"));
        assertThatThrownBy(() -> Uncertainty.of("hessian", 0.9, new double[3]))
                .hasMessage("the PDF set's ErrorConfLevel must be in per cent, from 1 to below 100");
    }

    @Test
    void refusesARuleThatItDoesNotKnowOrThatDoesNotFit() {
        assertThatThrownBy(() -> combine("envelope", 1, 2))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith(
                        "ErrorType must start with one of [replicas, hessian, symmhessian], but is 'envelope'");
        assertThatThrownBy(() -> combine("hessian", 1, 2, 3, 4))
                .hasMessageEndingWith("ErrorType 'hessian' does not fit a set of 4 members");
        assertThatThrownBy(() -> PdfSet.load("builtin").requireErrorRule())
                .hasMessage("the PDF set builtin has only its central member, so it gives no uncertainty");
    }

    private Uncertainty combine(String rule, double... values) {
        Path set = ToySet.CLEAN
                .withKeys("NumMembers: " + values.length, "ErrorType: " + rule)
                .write(folder.resolve("toy"), 0);
        return PdfSet.load(set.toString()).uncertainty(values);
    }

    private static void assertErrors(Uncertainty found, double... centralPlusMinus) {
        assertThat(new double[] {found.central(), found.plus(), found.minus()})
                .containsExactly(centralPlusMinus, within(1e-12));
    }
}
