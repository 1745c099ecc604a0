package org.laddermc.gen.internal.hard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RunningAlphaTest {
    @Test
    void runsFromThomsonsLimitToItsKnownValueAtTheZ() {
        assertThat(1 / RunningAlpha.at(0)).isCloseTo(137.036, within(0.001));
        assertThat(1 / RunningAlpha.at(91.19 * 91.19)).isCloseTo(128.95, within(0.05));
    }
}
