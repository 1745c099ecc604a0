package org.laddermc.gen.validation;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A measured distribution, as densities.
 *
 * @param title what it shows, which also names its comparison and its files
 * @param expected one for each bin, or none if the distribution is only reported
 * @param source where the expected values come from
 */
public record Spectrum(
        String title, Axis axis, String label, List<Estimate> measured, List<Estimate> expected, String source) {
    /** A bin with a greater relative error holds too few events for its pull to be Gaussian. */
    private static final double USABLE_ERROR = 0.05;

    /** A bin that should hold this share of the highest one is judged whatever its error. */
    private static final double FULL = 0.1;

    /** Returns whether its bins span so many decades that it is best shown on a logarithmic scale. */
    public boolean logarithmic() {
        DoubleSummaryStatistics range = measured.stream()
                .mapToDouble(Estimate::value)
                .filter(value -> value > 0)
                .summaryStatistics();
        return range.getMax() > 30 * range.getMin();
    }

    /** Returns the comparison in the bin of greatest pull. */
    Comparison worstBin() {
        double highest = expected.stream().mapToDouble(Estimate::value).max().orElseThrow();
        List<Integer> judged = IntStream.range(0, axis.bins())
                .filter(i -> measured.get(i).error()
                                < USABLE_ERROR * Math.abs(measured.get(i).value())
                        || expected.get(i).value() >= FULL * highest)
                .boxed()
                .toList();
        String name = title + ", worst of " + judged.size() + " bins";
        return judged.stream()
                .map(i -> new Comparison(name, measured.get(i), expected.get(i), Comparison.STATISTICAL))
                .max(Comparator.comparingDouble(bin -> Math.abs(bin.pull())))
                .orElseThrow();
    }
}
