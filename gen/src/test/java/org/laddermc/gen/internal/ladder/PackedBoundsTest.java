package org.laddermc.gen.internal.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.gen.internal.ladder.PackedBounds.BINS;
import static org.laddermc.gen.internal.ladder.PackedBounds.STEPS;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedBoundsTest {
    /** Beyond 32 cells, the starts of their groups take more than one word. */
    @ParameterizedTest
    @CsvSource({"3, 0", "8, 2", "21, 9", "32, 0", "33, 1", "70, 40"})
    void cellsAndBinsArePickedAsOftenAsTheirBoundsSayAndNoBoundIsLowered(int cells, int first) {
        Random random = new Random(1);
        double[][] amounts = new double[cells][BINS];
        for (double[] cell : amounts) {
            Arrays.setAll(cell, bin -> random.nextInt(3) == 0 ? 0 : Math.exp(12 * random.nextDouble()));
        }
        // A whole group of bins may be empty, and so may a whole cell.
        Arrays.fill(amounts[first], 0, 17, 0);
        Arrays.fill(amounts[first + 1], 0);
        PackedBounds packing = new PackedBounds(cells);
        long[] column = packing.pack(new float[PackedBounds.EDGES], new float[BINS], amounts, first);
        double perStep = 1 / PackedBounds.stepsPerTrial(column);
        int start = 0;
        for (int cell = first; cell < cells; cell++) {
            int size = packing.size(column, cell);
            assertThat(packing.start(column, cell)).isEqualTo(start);
            assertThat(IntStream.range(start, start + size)
                            .map(step -> packing.cell(column, step))
                            .distinct())
                    .containsExactly(cell);
            start += size;
            int[] picks = new int[BINS];
            for (int step = 0; step < STEPS; step++) {
                picks[packing.bin(column, cell, step)]++;
            }
            for (int bin = 0; bin < BINS; bin++) {
                double steps = packing.steps(column, cell, bin);
                assertThat(steps).isCloseTo((double) size * picks[bin] / STEPS, within(1e-12));
                assertThat(steps * perStep).isGreaterThan(amounts[cell][bin]);
            }
        }
        double wanted = Arrays.stream(amounts, first, cells)
                .flatMapToDouble(Arrays::stream)
                .sum();
        assertThat(start * perStep / wanted).isBetween(1.0, 1 + 2.0 * (BINS + cells) / STEPS);
    }
}
