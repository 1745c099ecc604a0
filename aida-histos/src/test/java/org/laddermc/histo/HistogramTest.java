package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HistogramTest {
    private static final Axis AXIS = Axis.of(0, 1, 3);

    @Test
    void binsHoldTheirLowerEdge() {
        double[] values = {Double.NEGATIVE_INFINITY, -1e-300, -0.0, 0.5, 1, 2.999, 3, Double.POSITIVE_INFINITY};
        assertThat(Arrays.stream(values).mapToInt(AXIS::find)).containsExactly(0, 0, 1, 1, 2, 2, 3, 3);
        for (int bins = 1; bins < 20; bins++) {
            Axis axis = Axis.linear(bins, -3, bins - 3);
            for (int edge = 0; edge <= bins; edge++) {
                assertThat(axis.find(edge - 3)).isEqualTo(edge + 1);
                assertThat(axis.find(Math.nextDown(edge - 3.0))).isEqualTo(edge);
            }
        }
        assertThatThrownBy(() -> AXIS.find(Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Axis.of(0, 2, 2)).hasMessage("bin edges must rise, but 2.0 follows 2.0");
        assertThat(Axis.logarithmic(3, 1, 1000).edges())
                .containsExactly(new double[] {1, 10, 100, 1000}, within(1e-12));
    }

    @Test
    void eachStreamKeepsItsOwnSums() {
        Histogram1D histogram = new Histogram1D(AXIS, 2);
        histogram.fill(2, new double[] {3, -1});
        histogram.fill(1.5, new double[] {2, 1}, 2);
        histogram.fill(Double.POSITIVE_INFINITY, new double[] {1, 1});
        assertThat(histogram.sums(2, 0)).containsExactly(7, 25, 12, 21);
        assertThat(histogram.sums(2, 1)).containsExactly(1, 5, 1, 0.5);
        assertThat(histogram.sums(3, 0)).containsExactly(1, 1, 0, 0);
        assertThat(histogram.points(0).get(1)).isEqualTo(Point.of(Coordinate.of(2, 1), Coordinate.of(3.5, 2.5)));
        assertThatThrownBy(() -> histogram.add(new Histogram1D(Axis.of(0, 1, 4), 2)))
                .hasMessageStartingWith("cannot add");
    }

    @Test
    void aProfileGivesTheMeanAndItsStandardError() {
        Profile1D profile = new Profile1D(AXIS, 1);
        for (double y : new double[] {1, 2, 3, 6}) {
            profile.fill(0.5, y, new double[] {7});
        }
        assertThat(profile.mean(1, 0).value()).isEqualTo(3);
        assertThat(profile.mean(1, 0).plus()).isCloseTo(Math.sqrt(14.0 / 3 / 4), within(1e-14));
        assertThat(profile.mean(2, 0).value()).isNaN();
    }

    @Test
    void recipesGiveTheTextbookValues() {
        assertFirstBin(Recipe.crossSection("/a", 2), 30 * 0.5 * 2 / 2, Math.sqrt(30) / 2);
        assertFirstBin(Recipe.crossSectionPerBin("/a", 1), 15, Math.sqrt(30) / 2);
        assertFirstBin(Recipe.normalise("/a", 1, true), 0.6 / 2, Math.sqrt(30) / 50 / 2);
        assertFirstBin(Recipe.normalise("/a", 1, false), 0.5, Math.sqrt(30) / 30 / 2);
        assertFirstBin(Recipe.normaliseTo("/b", "/a", 1, true), 0.1, Math.sqrt(10) / 50 / 2);
        assertFirstBin(Recipe.ratio("/a", "/b", 1), 3, 3 * Math.sqrt(1.0 / 30 + 1.0 / 10));
        assertFirstBin(Recipe.efficiency("/b", "/a", 1), 1.0 / 3, Math.sqrt(2.0 / 9 / 30));
        assertFirstBin(Recipe.asymmetry("/a", "/b", 100), 50, 100 * Math.sqrt(0.75 / 40));
    }

    @Test
    void totalsGiveTheNegativeShareAndEffectiveSize() {
        Counter all = new Counter(2);
        Counter negative = new Counter(2);
        all.set(0, 0, 10, 6, 10);
        all.set(0, 1, 10, 9, 10);
        negative.set(0, 0, 2, -2, 2);
        Totals totals = new Totals(all, negative, 100, 1);
        assertThat(totals.negativeShare()).isEqualTo(0.2);
        assertThat(totals.effectiveSize()).isEqualTo(3.6);
        assertThat(totals.crossSection(1)).isEqualTo(150);
    }

    /** The run has 200 events of weight 1 and 100 pb; a has 30 in its bin and 20 above, b has 10 in its bin. */
    private static void assertFirstBin(Recipe recipe, double value, double error) {
        Histogram1D a = new Histogram1D(Axis.of(0, 2), 1);
        Histogram1D b = a.empty(1);
        Counter all = new Counter(1);
        a.set(1, 0, 30, 30, 30, 0, 0);
        a.set(2, 0, 20, 20, 20, 0, 0);
        b.set(1, 0, 10, 10, 10, 0, 0);
        all.set(0, 0, 200, 200, 200);
        HistogramSet set = HistogramSet.builder(List.of("w"))
                .totals(new Totals(all, null, 100, 1))
                .raw("/a", a)
                .raw("/b", b)
                .result("/r", Recipe.parse(recipe.toString()), Map.of())
                .build();
        Coordinate found = Runs.content(set, "/r").points(0).get(0).measured();
        assertThat(found.value()).as("%s", recipe).isCloseTo(value, within(1e-12));
        assertThat(found.plus()).as("%s", recipe).isCloseTo(error, within(1e-12));
    }
}
