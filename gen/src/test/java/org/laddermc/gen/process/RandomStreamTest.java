package org.laddermc.gen.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    /** Angles are drawn ahead, so a slip would repeat one, or keep a point from the corners of the square. */
    @Test
    void azimuthsAreUniformAndNeverRepeated() {
        RandomStream random = new RandomStream(1, RandomStream.Use.EVENTS, 0);
        double[] angles = new double[160_000];
        double[] sectors = new double[16];
        double worst = 0;
        for (int i = 0; i < angles.length; i++) {
            RandomStream.Azimuth azimuth = random.azimuth();
            worst = Math.max(worst, Math.abs(Math.hypot(azimuth.cos(), azimuth.sin()) - 1));
            angles[i] = Math.atan2(azimuth.sin(), azimuth.cos());
            sectors[(int) (8 * (1 + angles[i] / Math.PI))]++;
        }
        assertThat(worst).isLessThan(1e-15);
        assertThat(Arrays.stream(angles).distinct().count()).isEqualTo(angles.length);
        for (double count : sectors) {
            assertThat(count).isCloseTo(10_000, within(4 * Math.sqrt(10_000)));
        }
    }
}
