package org.laddermc.gen.validation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Means over independent batches of events. Errors come from leaving out one batch at a time (the jackknife), so they
 * hold for ratios, for extrapolations and for stratified events too.
 */
record Measurement(List<BatchSums> batches, int eventsPerBatch) {
    /** Returns the mean of a slot per event. */
    Estimate mean(int slot) {
        return estimate(mean -> mean.applyAsDouble(slot));
    }

    /** Returns the ratio of the means of two slots. */
    Estimate ratio(int numerator, int denominator) {
        return estimate(mean -> mean.applyAsDouble(numerator) / mean.applyAsDouble(denominator));
    }

    /** Returns the bins of a histogram. */
    List<Estimate> histogram(int first, Axis axis) {
        return IntStream.range(first, first + axis.bins()).mapToObj(this::mean).toList();
    }

    /** Returns a function of the slots' means. */
    Estimate estimate(ToDoubleFunction<IntToDoubleFunction> function) {
        int count = batches.size();
        double value = function.applyAsDouble(slot -> total(slot) / count / eventsPerBatch);
        double squares = 0;
        for (BatchSums left : batches) {
            double without =
                    function.applyAsDouble(slot -> (total(slot) - left.sum(slot)) / (count - 1) / eventsPerBatch);
            squares += (without - value) * (without - value);
        }
        return new Estimate(value, Math.sqrt(squares * (count - 1) / count));
    }

    double min() {
        return batches.stream().mapToDouble(BatchSums::min).min().orElseThrow();
    }

    double max() {
        return batches.stream().mapToDouble(BatchSums::max).max().orElseThrow();
    }

    private double total(int slot) {
        double total = 0;
        for (BatchSums batch : batches) {
            total += batch.sum(slot);
        }
        return total;
    }
}
