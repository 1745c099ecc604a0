package org.laddermc.io.lhe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightSums;

/**
 * Decides a file's cross section. The declared value is preferred: it comes from a longer integration than the events,
 * holds for any part of the file, and does not depend on how the weights are normalised.
 */
final class CrossSectionRule {
    private static final int EVENTS_TO_CONTRADICT = 100;

    private final @Nullable CrossSection declared;
    private final boolean weightsSum;
    private final boolean weightsInPicobarns;
    private final WeightSums sums = new WeightSums();
    private double trials;
    private @Nullable CrossSection last;
    private List<CrossSection> byWeight = List.of();

    CrossSectionRule(Head head) {
        declared = head.crossSection();
        weightsSum = head.weightsSum();
        int strategy = Math.abs(head.weightStrategy());
        weightsInPicobarns = strategy == 1 || strategy == 4;
    }

    /** Counts an event, and the attempts that it took. */
    void add(double weight, double attempts) {
        sums.add(weight);
        trials += attempts;
    }

    /** Takes the value that follows the last event. */
    void conclude(CrossSection crossSection) {
        last = crossSection;
    }

    /** Takes the values of all the weights, which follow the last event. */
    void conclude(List<CrossSection> crossSections) {
        byWeight = crossSections;
    }

    List<CrossSection> byWeight() {
        return byWeight;
    }

    long events() {
        return sums.count();
    }

    CrossSections.Basis basis() {
        if (last != null || (declared != null && !contradicts(declared))) {
            return CrossSections.Basis.STATED;
        }
        boolean ones = sums.unweighted() && sums.largest() == 1;
        boolean countsTrials = trials > sums.count();
        return (weightsInPicobarns || weightsSum || countsTrials) && !ones
                ? CrossSections.Basis.WEIGHTS
                : CrossSections.Basis.NONE;
    }

    CrossSection value() {
        if (last != null) {
            return last;
        }
        if (declared != null && !contradicts(declared)) {
            return declared;
        }
        CrossSection mean = sums.mean(trials);
        return weightsSum ? new CrossSection(sums.sum(), mean.error() * trials) : mean;
    }

    /**
     * For IDWTUP ±1 and ±4 the standard makes the mean weight the cross section, and POWHEG with a suppressed Born term
     * declares another. Weights of 1, and those small enough to be meant as a sum, are no evidence.
     */
    private boolean contradicts(CrossSection stated) {
        if (!weightsInPicobarns || weightsSum || sums.count() < EVENTS_TO_CONTRADICT || sums.largest() == 1) {
            return false;
        }
        CrossSection mean = sums.mean(trials);
        double error = Math.hypot(mean.error(), stated.error()) + 2 * sums.largest() / trials;
        return mean.value() > stated.value() / 50
                && Math.abs(mean.value() - stated.value()) > 5 * error + 0.05 * Math.abs(stated.value());
    }
}
