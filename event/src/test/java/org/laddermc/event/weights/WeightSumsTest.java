package org.laddermc.event.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WeightSumsTest {
    @Test
    void partsAddUpToTheWhole() {
        WeightSums sums = new WeightSums();
        sums.add(2);
        sums.add(-2);
        assertThat(sums.unweighted()).isTrue();
        WeightSums other = new WeightSums();
        other.add(6);
        sums.add(other);
        assertThat(sums.unweighted()).isFalse();
        assertThat(sums.negativeCount()).isOne();
        assertThat(new double[] {
                    sums.negativeShare(),
                    sums.effectiveSize(),
                    sums.mean().value(),
                    sums.mean().error()
                })
                .containsExactly(new double[] {0.2, 36.0 / 44, 2, 4 / Math.sqrt(3)}, within(1e-14));
    }
}
