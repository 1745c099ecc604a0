package org.laddermc.event.weights;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;

/**
 * Running sums of all the weights of a sample. An event group counts once, with the sums of its weights. A variation is
 * judged by the events in which it is a finite number.
 */
public final class WeightTotals implements Serializable {
    private static final long serialVersionUID = 1;

    private final WeightSums[] sums;
    /** For each weight, the sum of its products with the nominal one. */
    private final double[] products;
    /** For each weight, the nominal weights of the events in which it is no finite number. */
    private final WeightSums[] lost;

    private final double[] group;

    /** Starts at zero, for events with this many weights. */
    public WeightTotals(int weights) {
        sums = new WeightSums[weights];
        lost = new WeightSums[weights];
        Arrays.setAll(sums, i -> new WeightSums());
        Arrays.setAll(lost, i -> new WeightSums());
        products = new double[weights];
        group = new double[weights];
    }

    /** Returns the totals of some whole events. */
    public static WeightTotals of(List<Event> events, int weights) {
        WeightTotals totals = new WeightTotals(weights);
        events.forEach(totals::add);
        return totals;
    }

    /** Adds an event, or a record of a group. */
    public void add(Event event) {
        for (int i = 0; i < group.length; i++) {
            group[i] += event.weight(i);
        }
        if (event.subevent().ends()) {
            for (int i = 0; i < group.length; i++) {
                if (Double.isFinite(group[i])) {
                    sums[i].add(group[i]);
                    products[i] += group[i] * group[0];
                } else {
                    lost[i].add(group[0]);
                }
            }
            Arrays.fill(group, 0);
        }
    }

    /** Adds the totals of another part of the sample. */
    public void add(WeightTotals other) {
        for (int i = 0; i < sums.length; i++) {
            sums[i].add(other.sums[i]);
            lost[i].add(other.lost[i]);
            products[i] += other.products[i];
        }
    }

    /** Returns the sums of the nominal weight. */
    public WeightSums nominal() {
        return sums[0];
    }

    /** Returns the sums of the weight at this position. */
    public WeightSums weight(int index) {
        return sums[index];
    }

    /** Returns in how many events this weight is no finite number. */
    public long missing(int index) {
        return lost[index].count();
    }

    /**
     * Returns each weight's cross section: the nominal one times Σw_i/Σw_0, with the errors of both factors. Where Σw_0
     * is zero it is the mean weight, and NaN for a weight that no event has.
     */
    public List<CrossSection> crossSections(CrossSection nominal) {
        return IntStream.range(0, sums.length)
                .mapToObj(i -> i == 0 ? nominal : crossSection(i, nominal))
                .toList();
    }

    private CrossSection crossSection(int index, CrossSection nominal) {
        WeightSums own = sums[index];
        if (own.count() == 0) {
            return missing(index) == 0 ? nominal : new CrossSection(Double.NaN, Double.NaN);
        }
        double base = sums[0].sum() - lost[index].sum();
        if (base == 0) {
            return own.mean();
        }
        double ratio = own.sum() / base;
        double baseSquares = sums[0].sumOfSquares() - lost[index].sumOfSquares();
        double scatter = own.sumOfSquares() - 2 * ratio * products[index] + ratio * ratio * baseSquares;
        double ratioError = Math.sqrt(Math.max(0, scatter)) / base;
        return new CrossSection(
                nominal.value() * ratio, Math.hypot(ratio * nominal.error(), nominal.value() * ratioError));
    }
}
