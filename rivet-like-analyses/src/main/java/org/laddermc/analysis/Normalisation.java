package org.laddermc.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.event.internal.CardFacts;
import org.laddermc.event.internal.CrossSections;
import org.laddermc.event.internal.LesHouchesNotes;
import org.laddermc.event.internal.LesHouchesRun;
import org.laddermc.event.internal.WeightSums;
import org.laddermc.event.internal.WeightTotals;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Counter;

/** Brings a sample's raw sums to the form in which the one factor σ/Σw turns every stream into picobarns. */
final class Normalisation {
    private static final int EVENTS_TO_JUDGE = 100;
    /** Absolute weights may miss the cross section by this factor, as their largest are rare. */
    private static final double LARGEST_MISS = 3;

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

    /** Returns the sums to finish. They are the same unless the sample is one of the kinds described below. */
    Worker.Sums apply(Worker.Sums sums, CrossSections crossSections) {
        double[] factors = IntStream.of(streams)
                .mapToDouble(index -> variationFactor(sums.totals(), index, crossSections))
                .toArray();
        double counted = counterFactor(sums.totals().nominal(), crossSections.nominal());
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
        double factor = wanted * totals.nominal().sum() / totals.weight(index).sum();
        return Double.isFinite(factor) ? factor : 1;
    }

    /**
     * Where weights are absolute, each event stands for w/N. Their sum is then a poor estimate of Nσ, so the counters
     * of all events are scaled to that exact value, and every program that divides σ by them gets 1/N.
     */
    private double counterFactor(WeightSums weights, CrossSection given) {
        // A caller may finish our events with a multiple of their cross section.
        CrossSection declared = run.card().isEmpty() ? given : run.crossSection();
        double factor = declared == null ? 0 : declared.value() / weights.mean().value();
        return factor > 0 && Double.isFinite(factor) && isAbsolute(weights, factor) ? factor : 1;
    }

    /** Our own biased events are absolute, and so are widely spread weights that a Les Houches file gives in pb. */
    private boolean isAbsolute(WeightSums weights, double miss) {
        if (first == null || first.hardProcessSize() == 0) {
            return false;
        }
        if (!run.card().isEmpty()) {
            return new CardFacts(run.card()).biased();
        }
        LesHouchesRun lesHouches = run.lesHouches();
        LesHouchesNotes notes = first.notes();
        boolean countsTrials = notes != null
                && (notes.attributes().contains("trials") || notes.attributes().contains("ntries"));
        return lesHouches != null
                && Math.abs(lesHouches.weightStrategy()) == 4
                && !countsTrials
                && weights.count() >= EVENTS_TO_JUDGE
                && weights.widelySpread()
                && Math.max(miss, 1 / miss) < LARGEST_MISS;
    }
}
