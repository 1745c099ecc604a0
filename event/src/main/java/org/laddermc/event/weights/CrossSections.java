package org.laddermc.event.weights;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.event.CrossSection;

/**
 * The cross section of each of a sample's weights.
 *
 * @param values one for each weight, the nominal one first
 * @param basis where the nominal one comes from
 * @param own whether those of the variations are stated, and not what their weights give
 */
public record CrossSections(List<CrossSection> values, Basis basis, boolean own) {
    /** Where a cross section comes from, from the best to the worst. */
    public enum Basis {
        /** The file states it. */
        STATED,
        /** It follows from weights that are in pb. */
        WEIGHTS,
        /** Nothing tells it, and the mean weight stands in. */
        NONE
    }

    /** Returns the cross section of the nominal weight. */
    public CrossSection nominal() {
        return values.get(0);
    }

    /** Returns the mean of some runs' estimates, by their events. An estimate that runs share keeps its error. */
    public static CrossSection mean(List<CrossSection> estimates, List<Long> events) {
        double all = (double) events.stream().mapToLong(Long::longValue).sum();
        Map<CrossSection, Double> shares = new LinkedHashMap<>();
        for (int i = 0; i < estimates.size(); i++) {
            shares.merge(estimates.get(i), all == 0 ? 1.0 / estimates.size() : events.get(i) / all, Double::sum);
        }
        double value = 0;
        double error = 0;
        for (Map.Entry<CrossSection, Double> share : shares.entrySet()) {
            value += share.getValue() * share.getKey().value();
            error = Math.hypot(error, share.getValue() * share.getKey().error());
        }
        return shares.size() == 1 ? estimates.get(0) : new CrossSection(value, error);
    }
}
