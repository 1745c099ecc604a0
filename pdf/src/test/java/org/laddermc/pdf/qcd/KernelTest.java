package org.laddermc.pdf.qcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 0.5, 0.99})
    void plusDistributionMatchesItsClosedForm(double x) {
        // For x·f = x, that is f = 1: ([1/(1−z)]₊ ⊗ 1)(x) = ln((1−x)/x).
        double result = new Kernel(z -> 1 / (1 - z), true).convolve(x, at -> at) / x;
        assertThat(result).isCloseTo(Math.log((1 - x) / x), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 0.5, 0.99})
    void logarithmicEndPointMatchesItsClosedForm(double x) {
        double result = new Kernel(z -> Math.log(1 - z), false).convolve(x, at -> 1);
        assertThat(result).isCloseTo((1 - x) * (Math.log(1 - x) - 1), within(2e-6));
    }
}
