package org.laddermc.cli.files;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.event.files.SampleFile;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.event.weights.WeightSums;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.io.Failures;
import org.laddermc.io.Numbers;

/** Finds what makes the numbers of a sample doubtful, although its file can be read. */
final class SampleCautions {
    /** What is said of weights that cancel. */
    static final String ZERO_SUM = "the weights sum to zero, and cannot be normalised to a cross section";

    /** A weight is an outlier if it has this share of Σ|w|, and is {@link #OUTLIER_FACTOR} times the others' mean. */
    private static final double OUTLIER_SHARE = 0.3;

    private static final double OUTLIER_FACTOR = 20;
    private static final double STANDARD_ERRORS = 5;
    private static final double SLACK = 0.01;
    private static final int NAMED = 3;

    private SampleCautions() {}

    static List<String> of(SampleFile.Part part, WeightTotals totals) {
        List<String> cautions = new ArrayList<>(part.cautions());
        WeightSums nominal = totals.nominal();
        if (nominal.count() == 0) {
            return cautions;
        }
        CrossSection total = part.crossSection();
        boolean stated = part.basis() == CrossSections.Basis.STATED;
        if (part.basis() == CrossSections.Basis.NONE) {
            cautions.add("the file gives no cross section; its mean weight stands in, and may not be in pb");
        } else if (stated && total.error() > 2 * Math.abs(total.value())) {
            cautions.add(picobarns(total) + " is no cross section, but a placeholder or a failed integration");
        }
        if (sumsToZero(nominal)) {
            cautions.add(ZERO_SUM);
        } else if (stated && nominal.sum() * total.value() < 0) {
            cautions.add("the sum of the weights and the cross section have opposite signs");
        } else if (hasOutlier(totals, 0)) {
            cautions.add("one weight, " + Numbers.rounded(nominal.largest(), 3) + ", holds "
                    + Numbers.rounded(100 * nominal.largest() / nominal.sumOfSizes(), 3) + "% of the whole sample");
        } else if (stated && nominal.count() >= 100 && nominal.negativeCount() > 0 && nominal.effectiveSize() < 4) {
            cautions.add("the weights sum to zero within their errors, so the normalisation is uncertain");
        }
        variations(part.run().weightNames(), totals, cautions);
        return cautions;
    }

    /** Returns the cautions on runs that one file joins, given the cross section and the weights of each. */
    static List<String> ofJoined(List<CrossSection> crossSections, List<WeightSums> weights) {
        CrossSection first = crossSections.get(0);
        for (int i = 1; i < weights.size(); i++) {
            CrossSection other = crossSections.get(i);
            if (differ(first, other)) {
                return List.of("the file joins runs of " + picobarns(first) + " and " + picobarns(other)
                        + ", which are averaged by their numbers of events");
            }
            if (differ(weights.get(0).mean(), weights.get(i).mean())) {
                return List.of(
                        "the file joins runs whose weights have different units, so they must be normalised apart");
            }
        }
        return List.of();
    }

    static boolean sumsToZero(WeightSums weights) {
        return Math.abs(weights.sum()) <= 1e-9 * weights.sumOfSizes();
    }

    private static void variations(List<String> names, WeightTotals totals, List<String> cautions) {
        List<String> found = new ArrayList<>();
        for (int i = 1; i < names.size(); i++) {
            if (WeightNames.isBookkeeping(names.get(i))) {
                continue;
            }
            String variation = "the variation " + Failures.quote(names.get(i));
            long events = totals.nominal().count();
            if (totals.missing(i) > 0) {
                found.add(variation + " is NaN or infinite in " + totals.missing(i) + " of " + events + " events, and "
                        + (totals.missing(i) < events ? "is estimated from the others" : "has no value"));
            } else if (events >= OUTLIER_FACTOR && hasOutlier(totals, i) && !hasOutlier(totals, 0)) {
                found.add("one weight holds much of " + variation);
            }
        }
        cautions.addAll(found.subList(0, Math.min(NAMED, found.size())));
        if (found.size() > NAMED) {
            cautions.add((found.size() - NAMED) + " more variations have such weights");
        }
    }

    private static boolean hasOutlier(WeightTotals totals, int index) {
        double largest = totals.largest(index);
        double all = totals.sumOfSizes(index);
        return largest > OUTLIER_SHARE * all && largest * (totals.count(index) - 1) > OUTLIER_FACTOR * (all - largest);
    }

    private static boolean differ(CrossSection a, CrossSection b) {
        return Math.abs(a.value() - b.value())
                > STANDARD_ERRORS * Math.hypot(a.error(), b.error()) + SLACK * Math.abs(a.value());
    }

    private static String picobarns(CrossSection crossSection) {
        return Numbers.rounded(crossSection.value(), 6) + " +- " + Numbers.rounded(crossSection.error(), 3) + " pb";
    }
}
