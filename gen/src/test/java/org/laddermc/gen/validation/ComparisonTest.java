package org.laddermc.gen.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Test
    void anApproximateOneCountsOnlyWhatExceedsItsLimit() {
        Estimate expected = Estimate.exact(100);
        assertThat(new Comparison("", new Estimate(101.5, 0.1), expected, 0.02, true).pull())
                .isZero();
        assertThat(new Comparison("", new Estimate(97.7, 0.1), expected, 0.02, true).passed())
                .isTrue();
        assertThat(new Comparison("", new Estimate(97.5, 0.1), expected, 0.02, true).passed())
                .isFalse();
        assertThat(new Comparison("", new Estimate(103, 0.1), expected, 0.02, true).pull())
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void needsBothThePullAndTheLimit() {
        assertThat(new Comparison("", new Estimate(1.003, 0.001), 1, 0.01).passed())
                .isTrue();
        assertThat(new Comparison("", new Estimate(1.005, 0.001), 1, 0.01).passed())
                .isFalse();
        assertThat(new Comparison("", new Estimate(1.02, 0.1), 1, 0.01).passed())
                .isFalse();
        assertThat(new Comparison("", new Estimate(1.02, 0.1), 1, Comparison.STATISTICAL).passed())
                .isTrue();
        assertThat(new Comparison("", new Estimate(Double.NaN, 0.1), 1, Comparison.STATISTICAL).passed())
                .isFalse();
    }

    @Test
    void anEmptyBinThatShouldBeFullIsTheWorst() {
        Spectrum spectrum = new Spectrum(
                "x",
                new Axis("x", 2, 0, 1),
                "",
                List.of(new Estimate(1, 0.01), Estimate.exact(0)),
                List.of(Estimate.exact(1), Estimate.exact(0.5)),
                "");
        assertThat(spectrum.worstBin().passed()).isFalse();
    }

    @Test
    void theErrorIsThatOfTheMeanOnAnyNumberOfThreads() {
        Estimate one = uniformMean(1);
        assertThat(one.error()).isCloseTo(Math.sqrt(1 / 12e4), withinPercentage(20));
        assertThat(uniformMean(3)).isEqualTo(one);
    }

    private static Estimate uniformMean(int threads) {
        Measurement measurement = new Bench(new Subject(), 1, 1, threads)
                .measure("u", 1e4, 1, (events, random, sums) -> {
                    for (int i = 0; i < events; i++) {
                        sums.add(0, random.uniform());
                    }
                });
        return measurement.mean(0);
    }
}
