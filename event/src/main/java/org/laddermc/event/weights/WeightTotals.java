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

    private final WeightSums nominal = new WeightSums();

    // Each sum is an array over the weights, so that the compiler vectorises the loops.
    private final double[] sums;
    private final double[] squares;
    private final double[] sizes;
    private final double[] largest;

    /** For each weight, the sum of its products with the nominal one. */
    private final double[] products;

    /** For each weight, the nominal weights of the events in which it is no finite number. */
    private final WeightSums[] lost;

    private final double[] group;

    /** Starts at zero, for events with this many weights. */
    public WeightTotals(int weights) {
        sums = new double[weights];
        squares = new double[weights];
        sizes = new double[weights];
        largest = new double[weights];
        products = new double[weights];
        lost = new WeightSums[weights];
        Arrays.setAll(lost, i -> new WeightSums());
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
            double first = group[0];
            if (Double.isFinite(first)) {
                nominal.add(first);
            }
            for (int i = 0; i < group.length; i++) {
                if (!Double.isFinite(group[i])) {
                    lost[i].add(first);
                    group[i] = 0;
                }
            }
            addSums(first);
            addSizes();
        }
    }

    private void addSums(double first) {
        for (int i = 0; i < group.length; i++) {
            double weight = group[i];
            sums[i] += weight;
            squares[i] += weight * weight;
            products[i] += weight * first;
        }
    }

    private void addSizes() {
        for (int i = 0; i < group.length; i++) {
            double size = Math.abs(group[i]);
            sizes[i] += size;
            largest[i] = Math.max(largest[i], size);
            group[i] = 0;
        }
    }

    /** Adds the totals of another part of the sample. */
    public void add(WeightTotals other) {
        nominal.add(other.nominal);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
            squares[i] += other.squares[i];
            sizes[i] += other.sizes[i];
            largest[i] = Math.max(largest[i], other.largest[i]);
            products[i] += other.products[i];
            lost[i].add(other.lost[i]);
        }
    }

    /** Returns the sums of the nominal weight. */
    public WeightSums nominal() {
        return nominal;
    }

    /** Returns Σw of the weight at this position. */
    public double sum(int index) {
        return sums[index];
    }

    /** Returns its Σ|w|. */
    public double sumOfSizes(int index) {
        return sizes[index];
    }

    /** Returns its largest |w|. */
    public double largest(int index) {
        return largest[index];
    }

    /** Returns in how many events it is a finite number. */
    public long count(int index) {
        return nominal.count() + missing(0) - missing(index);
    }

    /** Returns in how many events this weight is no finite number. */
    public long missing(int index) {
        return lost[index].count();
    }

    /**
     * Returns each weight's cross section: the nominal one times Σw_i/Σw_0, with the errors of both factors. Where Σw_0
     * is zero it is the mean weight, and NaN for a weight that no event has.
     */
    public List<CrossSection> crossSections(CrossSection given) {
        return IntStream.range(0, sums.length)
                .mapToObj(i -> i == 0 ? given : crossSection(i, given))
                .toList();
    }

    private CrossSection crossSection(int index, CrossSection given) {
        if (count(index) == 0) {
            return missing(index) == 0 ? given : new CrossSection(Double.NaN, Double.NaN);
        }
        double base = nominal.sum() - lost[index].sum();
        if (base == 0) {
            return WeightSums.mean(sums[index], squares[index], (double) count(index));
        }
        double ratio = sums[index] / base;
        double baseSquares = nominal.sumOfSquares() - lost[index].sumOfSquares();
        double scatter = squares[index] - 2 * ratio * products[index] + ratio * ratio * baseSquares;
        double ratioError = Math.sqrt(Math.max(0, scatter)) / base;
        return new CrossSection(given.value() * ratio, Math.hypot(ratio * given.error(), given.value() * ratioError));
    }
}
