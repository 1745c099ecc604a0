package org.laddermc.cli.files;

import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Content;
import org.laddermc.histo.Counter;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.PointSet;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.Totals;
import org.laddermc.histo.conventions.StatedCrossSections;

/** Describes a histogram file, and checks that its sums are possible ones. */
public final class HistogramInspection {
    private HistogramInspection() {}

    /** Returns what the set holds. */
    public static Findings of(HistogramSet set) {
        Findings findings = new Findings("histograms");
        findings.list("made by", set.annotation(HistogramSet.GENERATOR).lines().toList());
        String card = set.annotation(HistogramSet.CARD);
        findings.put("card", card.isEmpty() ? null : card);
        set.totals().ifPresent(totals -> describe(totals, set, findings));
        List<Item> results = set.results();
        findings.line("objects", String.valueOf(results.size()));
        findings.list(
                "",
                results.stream()
                        .map(item -> item.path() + ": " + kind(item.content()))
                        .toList());
        findings.put("histograms", results.stream().map(Item::path).toList());
        set.annotation(HistogramSet.WARNING).lines().forEach(findings::warn);
        List<Item> impossible = set.items().stream()
                .filter(item -> item.content() instanceof Binned binned && !possible(binned))
                .toList();
        if (!impossible.isEmpty()) {
            findings.fail("sums that are not finite, or a negative sum of squares, in " + impossible.size()
                    + " of the histograms; the first is " + impossible.get(0).path());
        }
        return findings;
    }

    private static void describe(Totals totals, HistogramSet set, Findings findings) {
        List<String> names = set.weightNames();
        PointSet crossSections = StatedCrossSections.of(set, totals);
        findings.size(totals.events(), totals.effectiveSize());
        findings.crossSection(totals.crossSection(), totals.crossSectionError(), "");
        Counter negative = totals.negative();
        if (negative != null) {
            findings.negative(Math.round(negative.entries(0)), totals.negativeShare());
        }
        findings.weights(
                names,
                IntStream.range(0, names.size())
                        .mapToDouble(i -> i < crossSections.streams()
                                ? crossSections.points(i).get(0).measured().value()
                                : Double.NaN)
                        .toArray());
    }

    private static String kind(Content content) {
        if (content instanceof PointSet points) {
            return points.points(0).size() + " points";
        }
        if (content instanceof Binned binned && !(content instanceof Counter)) {
            long bins =
                    IntStream.range(0, binned.cells()).filter(binned::inRange).count();
            return (binned instanceof Profile1D ? "profile" : binned.axes().size() + "D histogram") + ", " + bins
                    + " bins";
        }
        return "counter";
    }

    private static boolean possible(Binned binned) {
        for (int cell = 0; cell < binned.cells(); cell++) {
            for (int stream = 0; stream < binned.streams(); stream++) {
                double squares = binned.sumW2(cell, stream);
                if (!Double.isFinite(binned.sumW(cell, stream)) || !Double.isFinite(squares) || squares < 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
