package org.laddermc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.conventions.StatedCrossSections;
import org.laddermc.histo.latex.Latex;
import org.laddermc.io.Numbers;

/** The head of a comparison: a row for each sample, its cautions and its card. */
final class Summary {
    private static final String UNKNOWN = "–";
    private static final List<String> COLUMNS = List.of(
            "Sample",
            "Generator",
            "Events",
            "Cross section (pb)",
            "Scales",
            "PDF (1σ)",
            "Negative-weight share",
            "Effective size");

    private Summary() {}

    static void add(Page page, List<Sample> samples, List<Variations> variations) {
        List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
        for (int i = 0; i < samples.size(); i++) {
            rows.add(row(samples.get(i), variations.get(i)));
        }
        int[] known = IntStream.range(0, COLUMNS.size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).equals(UNKNOWN)))
                .toArray();
        page.table(rows.stream()
                .map(row -> IntStream.of(known).mapToObj(row::get).toList())
                .toList());
        for (Sample sample : samples) {
            sample.histograms()
                    .annotation(HistogramSet.WARNING)
                    .lines()
                    .forEach(line -> page.warning(Latex.plain(sample.label()) + ": " + line));
        }
        for (Sample sample : samples) {
            String card = sample.histograms().annotation(HistogramSet.CARD);
            if (!card.isEmpty()) {
                page.details("The card of " + Latex.plain(sample.label()), card);
            }
        }
    }

    private static List<String> row(Sample sample, Variations variations) {
        String generator =
                sample.histograms().annotation(HistogramSet.GENERATOR).replace("\n", ", ");
        List<String> row =
                new ArrayList<>(List.of(Latex.plain(sample.label()), generator.isEmpty() ? UNKNOWN : generator));
        sample.histograms().totals().ifPresent(totals -> {
            row.add(grouped(totals.events()));
            row.add(measured(Coordinate.of(totals.crossSection(), totals.crossSectionError())));
            List<Series.Band> bands = variations.bands(StatedCrossSections.of(sample.histograms(), totals));
            row.add(percentages(bands, true));
            row.add(percentages(bands, false));
            row.add(
                    Double.isNaN(totals.negativeShare())
                            ? UNKNOWN
                            : Numbers.rounded(100 * totals.negativeShare(), 3) + "%");
            row.add(grouped(Math.round(totals.effectiveSize())));
        });
        while (row.size() < COLUMNS.size()) {
            row.add(UNKNOWN);
        }
        return row;
    }

    private static String percentages(List<Series.Band> bands, boolean shaded) {
        return bands.stream()
                .filter(band -> band.shaded() == shaded)
                .map(band -> band.ranges().get(0))
                .map(range -> "+" + Numbers.rounded(100 * range.plus() / Math.abs(range.value()), 2) + "% −"
                        + Numbers.rounded(100 * range.minus() / Math.abs(range.value()), 2) + "%")
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Returns a value with as many digits as its error warrants. */
    static String measured(Coordinate c) {
        double error = (c.minus() + c.plus()) / 2;
        if (!(error > 0)) {
            return Numbers.rounded(c.value(), 6);
        }
        double digits = 2 + Math.floor(Math.log10(Math.abs(c.value()))) - Math.floor(Math.log10(error));
        return Numbers.rounded(c.value(), (int) Math.max(2, Math.min(9, digits))) + " ± " + Numbers.rounded(error, 2);
    }

    private static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
