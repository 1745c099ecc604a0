package org.laddermc.event.weights;

import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.CardFacts;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.files.LesHouchesRun;

/**
 * Where weights are absolute, each of N events stands for w/N. If they differ widely their sum is a poor estimate of
 * Nσ, so files give that exact value in its place, and every program that divides σ by it gets 1/N.
 */
public final class AbsoluteWeights {
    private static final int EVENTS_TO_JUDGE = 100;
    /** Absolute weights may miss the cross section by this factor, as their largest are rare. */
    private static final double LARGEST_MISS = 3;

    private AbsoluteWeights() {}

    /**
     * Returns Nσ/Σw for such a sample, and 1 for any other.
     *
     * @param first the sample's first event, if it has any
     */
    public static double sumFactor(RunInfo run, @Nullable Event first, WeightSums weights, CrossSection crossSection) {
        // A caller may finish our events with a multiple of their cross section.
        CrossSection declared = run.card().isEmpty() ? crossSection : run.crossSection();
        if (first == null || first.hardProcessSize() == 0 || declared == null) {
            return 1;
        }
        double factor = declared.value() / weights.mean().value();
        boolean absolute = run.card().isEmpty()
                ? inPicobarns(run, first) && spreadWidely(weights) && Math.max(factor, 1 / factor) < LARGEST_MISS
                : new CardFacts(run.card()).biased();
        return absolute && factor > 0 && Double.isFinite(factor) ? factor : 1;
    }

    private static boolean inPicobarns(RunInfo run, Event first) {
        LesHouchesRun lesHouches = run.lesHouches();
        LesHouchesNotes notes = first.notes();
        boolean countsTrials = notes != null
                && (notes.attributes().contains("trials") || notes.attributes().contains("ntries"));
        return lesHouches != null && Math.abs(lesHouches.weightStrategy()) == 4 && !countsTrials;
    }

    private static boolean spreadWidely(WeightSums weights) {
        return weights.count() >= EVENTS_TO_JUDGE && weights.widelySpread();
    }
}
