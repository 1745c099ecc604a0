package org.laddermc.gen.internal.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.gen.internal.ladder.PackedBounds.BINS;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PackedBoundsTest {
    private static final int STEPS = 1 << 15;

    @Test
    void aBinIsPickedAsOftenAsItsBoundSaysAndNoBoundIsLowered() {
        Random random = new Random(1);
        double[][] amounts = new double[3][BINS];
        for (double[] cell : amounts) {
            Arrays.setAll(cell, bin -> random.nextInt(3) == 0 ? 0 : Math.exp(12 * random.nextDouble()));
        }
        // A whole group of bins may be empty.
        Arrays.fill(amounts[1], 0, 17, 0);
        PackedBounds packing = new PackedBounds(amounts.length);
        long[] column = packing.pack(new float[PackedBounds.EDGES], new float[BINS], amounts);
        for (int cell = 0; cell < amounts.length; cell++) {
            int[] picks = new int[BINS];
            for (int step = 0; step < STEPS; step++) {
                picks[packing.bin(column, cell, (step + 0.5) / STEPS)]++;
            }
            double total = PackedBounds.trials(column, cell);
            assertThat(total / Arrays.stream(amounts[cell]).sum()).isBetween(1.0, 1.001);
            for (int bin = 0; bin < BINS; bin++) {
                assertThat(packing.trials(column, cell, bin))
                        .isGreaterThanOrEqualTo(amounts[cell][bin])
                        .isCloseTo(total * picks[bin] / STEPS, within(1e-12 * total));
            }
        }
    }
}
