package org.laddermc.histo.fills;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Counter;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.Profile1D;

class FillsTest {
    private static final double[] ODD = {
        0, -0.0, Double.MIN_VALUE, 1e200, -Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    static List<Binned> kinds() {
        Axis axis = Axis.linear(40, -2, 2);
        return List.of(
                new Counter(3),
                new Histogram1D(axis, 1),
                new Histogram1D(axis, 59),
                new Profile1D(axis, 7),
                new Histogram2D(axis, Axis.of(-1, 0, 0.5), 5));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void fillsThatWaitGiveTheBitsOfThoseSummedAtOnce(Binned plain) {
        SplittableRandom random = new SplittableRandom(1);
        Binned late = plain.empty();
        WeightRows rows = new WeightRows(plain.streams());
        Fills fills = new Fills(plain.axes(), rows);
        for (int event = 0; event < 600; event++) {
            double[] weights = rows.next();
            Arrays.setAll(weights, stream -> random.nextGaussian());
            for (int left = random.nextInt(4); left > 0; left--) {
                double x = random.nextInt(20) == 0 ? ODD[random.nextInt(ODD.length)] : random.nextGaussian();
                double y = random.nextGaussian();
                double factor = plain instanceof Counter || plain instanceof Histogram1D ? random.nextGaussian() : 1;
                fill(plain, x, y, weights, factor);
                if (fills.full()) {
                    late.take(fills);
                }
                fills.add(x, y, factor);
            }
            if (event == 0 || event == 30 || event == 599 || rows.full()) {
                late.take(fills);
                rows.clear();
            }
        }
        assertThat(plain.totalEntries(true)).isGreaterThan(800);
        for (int cell = 0; cell < plain.cells(); cell++) {
            assertThat(late.entries(cell)).isEqualTo(plain.entries(cell));
            for (int stream = 0; stream < plain.streams(); stream++) {
                assertThat(late.sums(cell, stream)).isEqualTo(plain.sums(cell, stream));
            }
        }
    }

    private static void fill(Binned sums, double x, double y, double[] weights, double factor) {
        if (sums instanceof Counter counter) {
            counter.fill(weights, factor);
        } else if (sums instanceof Histogram1D histogram) {
            histogram.fill(x, weights, factor);
        } else if (sums instanceof Profile1D profile) {
            profile.fill(x, y, weights);
        } else {
            ((Histogram2D) sums).fill(x, y, weights);
        }
    }

    static List<Axis> axes() {
        return List.of(
                Axis.linear(1, 0, 1),
                Axis.linear(50, 66, 116),
                Axis.linear(300, -1, 1),
                Axis.logarithmic(60, 1e-30, 5000),
                Axis.of(-100, -1e-3, -1e-6, 0, 1e-6, 1e-3, 100),
                Axis.of(1, Math.nextUp(1.0), 1e300),
                Axis.of(0, Double.MIN_VALUE, 1),
                Axis.of(-Double.MAX_VALUE, 0, Double.MAX_VALUE));
    }

    @ParameterizedTest
    @MethodSource("axes")
    void theGuideFindsTheBinThatHoldsAValue(Axis axis) {
        BinGuide guide = new BinGuide(axis);
        double[] edges = axis.edges();
        DoubleStream near = Arrays.stream(edges)
                .flatMap(
                        edge -> DoubleStream.of(Math.nextDown(edge), edge, Math.nextUp(edge), 0.99 * edge, 0.7 * edge));
        for (double x : DoubleStream.concat(near, Arrays.stream(ODD)).toArray()) {
            long passed = Arrays.stream(edges).filter(edge -> x >= edge).count();
            assertThat(guide.find(x)).as("%s", x).isEqualTo(passed);
        }
    }
}
