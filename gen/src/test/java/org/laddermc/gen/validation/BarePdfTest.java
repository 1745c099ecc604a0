package org.laddermc.gen.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laddermc.gen.internal.fixedorder.Convolution.moment;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.gen.internal.paper.LadderRules;

class BarePdfTest {
    /** The moments of (1+z²)/(2(1−z)) are 0, −2/3 and −25/24; that of C_2r is −1/(N(N+1)). */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.2, 0.5})
    void theInversionHasTheMomentsThatItStartedFrom(double alphaS) {
        double b = 8 * alphaS / (3 * Math.PI) * Math.log(100);
        BarePdf g = new BarePdf(new LadderRules(alphaS, 1, 0), 100);
        double least = 1e-4;
        assertThat(g.moment(1)).isCloseTo(1, within(1e-12));
        assertThat(g.moment(2)).isCloseTo(Math.exp(-2 * b / 3), within(1e-12));
        assertThat(g.folding(least).integrate(least, z -> z * z)).isCloseTo(Math.exp(-25 * b / 24), within(1e-6));
        assertThat(g.folding(least, PaperFormulas::realMoment).integrate(least, z -> z * z))
                .isCloseTo(-Math.exp(-25 * b / 24) / 12, within(1e-6));
    }

    @Test
    void aShortLadderIsTheSplittingFunction() {
        double integral = Math.log(2) - 0.2 - (0.36 - 0.04) / 4;
        assertThat(2 * sharePerB(1e-3) - sharePerB(2e-3)).isCloseTo(integral, withinPercentage(0.01));
    }

    /** Returns the integral of G from 0.2 to 0.6, over b. */
    private static double sharePerB(double alphaS) {
        Folding g = new BarePdf(new LadderRules(alphaS, 1, 0), Math.E).folding(0.2);
        return (g.integrate(0.2, z -> 1) - g.integrate(0.6, z -> 1)) / (8 * alphaS / (3 * Math.PI));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theFinalStateAndTheSubtractedTermMakeUpC2(int n) {
        assertThat(moment(PaperFormulas.FINAL_STATE, n) + moment(PaperFormulas.SUBTRACTED, n))
                .isCloseTo(moment(PaperFormulas.C2, n), within(1e-6));
    }
}
