package org.laddermc.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.event.weights.AbsoluteWeights;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Counter;

/** Brings a sample's raw sums to the form in which the one factor σ/Σw turns every stream into picobarns. */
final class Normalisation {
    private final RunInfo run;
    private final int[] streams;
    private @Nullable Event first;

    Normalisation(RunInfo run, int[] streams) {
        this.run = run;
        this.streams = streams;
    }

    /** Takes note of an event; the first one tells what kind they are. */
    void see(Event event) {
        if (first == null) {
            first = event;
        }
    }

    /** Returns the sums to finish. For {@link AbsoluteWeights} the counters of all events are scaled, and no others. */
    Worker.Sums apply(Worker.Sums sums, CrossSections crossSections) {
        double[] factors = IntStream.of(streams)
                .mapToDouble(index -> variationFactor(sums.totals(), index, crossSections))
                .toArray();
        double counted = AbsoluteWeights.sumFactor(run, first, sums.totals().nominal(), crossSections.nominal());
        if (counted == 1 && DoubleStream.of(factors).allMatch(factor -> factor == 1)) {
            return sums;
        }
        Map<String, Binned> booked = new LinkedHashMap<>();
        sums.booked().forEach((path, raw) -> booked.put(path, Reweighted.scaled(raw, raw.empty(), factors)));
        double[] both = DoubleStream.of(factors).map(factor -> factor * counted).toArray();
        return new Worker.Sums(
                booked,
                Reweighted.scaled(sums.all(), new Counter(both.length), both),
                Reweighted.scaled(sums.negative(), new Counter(both.length), both),
                sums.totals());
    }

    /** A variation is scaled to the cross section that its file states, or that the events which have it give. */
    private static double variationFactor(WeightTotals totals, int index, CrossSections crossSections) {
        if (index == 0 || !(crossSections.own() || totals.missing(index) > 0)) {
            return 1;
        }
        double wanted = crossSections.values().get(index).value()
                / crossSections.nominal().value();
        double factor = wanted * totals.nominal().sum() / totals.sum(index);
        return Double.isFinite(factor) ? factor : 1;
    }
}
