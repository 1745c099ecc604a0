package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The errors of a normalised histogram must cover its spread, also where a few events make its area. */
class AreaErrorTest {
    private static final int RUNS = 400;

    @Test
    void aPreciseTailTakesTheErrorOfThePeak() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int run = 0; run < RUNS; run++) {
            Coordinate tail = tail(random);
            values.accept(tail.value());
            squares.accept(tail.value() * tail.value());
            errors.accept(tail.plus());
        }
        double spread = Math.sqrt(squares.getAverage() - values.getAverage() * values.getAverage());
        assertThat(errors.getAverage()).isCloseTo(spread, within(4 * spread / Math.sqrt(2 * RUNS)));
    }

    /** One event in 50 is in the peak, and has 500 times the weight of one in the tail. */
    private static Coordinate tail(SplittableRandom random) {
        Histogram1D histogram = new Histogram1D(Axis.of(0, 1, 2), 1);
        Counter all = new Counter(1);
        for (int event = 0; event < 5000; event++) {
            boolean peak = random.nextInt(50) == 0;
            double[] weight = {peak ? 500 : 1};
            histogram.fill(peak ? 0.5 : 1.5, weight);
            all.fill(weight);
        }
        HistogramSet set = HistogramSet.builder(List.of("Default"))
                .totals(new Totals(all, null, 1, 0))
                .raw("/A/h", histogram)
                .result("/A/h", Recipe.normalise("/A/h", 1, true), Map.of())
                .build();
        return set.find("/A/h").orElseThrow().content().points(0).get(1).measured();
    }
}
