package org.laddermc.event.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;

class WeightTotalsTest {
    private static Event event(double... weights) {
        return Event.ofParticles(1, weights, null, List.of());
    }

    @Test
    void aGroupCountsOnceAndAVariationIsJudgedWhereItIsANumber() {
        WeightTotals totals = WeightTotals.of(Subevent.group(List.of(event(5, 1, 7), event(-3, -5, -1))), 3);
        totals.add(WeightTotals.of(List.of(event(1, 2, Double.NaN), event(1, 3, 3)), 3));
        assertThat(List.of(totals.nominal().count(), totals.count(1), totals.count(2), totals.missing(2)))
                .containsExactly(3L, 3L, 2L, 1L);
        assertThat(List.of(totals.sum(1), totals.sumOfSizes(1), totals.largest(1), totals.sum(2)))
                .containsExactly(1.0, 9.0, 4.0, 9.0);
        List<CrossSection> all = totals.crossSections(new CrossSection(8, 0));
        assertThat(all.get(1).value()).isEqualTo(2);
        assertThat(all.get(1).error()).isCloseTo(2 * Math.sqrt(4.5 * 4.5 + 1.75 * 1.75 + 2.75 * 2.75), within(1e-12));
        assertThat(all.get(2)).isEqualTo(new CrossSection(24, 0));
    }
}
