package org.laddermc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.conventions.OpenBins;
import org.laddermc.histo.latex.Latex;
import org.laddermc.io.Numbers;
import org.laddermc.report.Comparison.Agreement;
import org.laddermc.report.Series.Style;

/** The plot of one histogram of every sample that has it, with the data, its caption and its χ². */
final class Overlay {
    /** One sample's copy of the histogram; {@code look} is the sample's number. */
    record Curve(String label, int look, Item item, List<Series.Band> bands) {}

    final List<String> caption = new ArrayList<>();
    final List<Agreement> agreements = new ArrayList<>();
    final List<BinTable> numbers = new ArrayList<>();
    final List<String> facts = new ArrayList<>();
    final Plot plot;
    private final String path;
    private final List<Item> items;

    /** Draws the curves; {@code chosen} is the number of the sample that the lower panel is set against, or −1. */
    Overlay(String path, List<Curve> curves, Measurements.Match match, int chosen) {
        this.path = path;
        Optional<Item> data = match.table();
        int place = curves.stream().map(Curve::look).toList().indexOf(chosen);
        Curve base = curves.get(Math.max(0, place));
        items = Stream.concat(curves.stream().map(Curve::item), data.stream()).toList();
        List<Point> reference = data.orElse(base.item()).content().points(0);
        boolean signed = isSigned(reference);
        String title = items.get(0).annotation(Item.TITLE);
        plot = new Plot(title.isEmpty() ? path.substring(1) : title)
                .x(annotation(Item.X_LABEL), log(Item.LOG_X, () -> binsWiden(reference)))
                .y(annotation(Item.Y_LABEL), log(Item.LOG_Y, () -> !signed && falls(reference)));
        data.ifPresent(table -> {
            plot.add(Series.of(dataLabel(), Style.DATA, reference));
            numbers.add(BinTable.ofCurve(dataLabel(), table, List.of()));
            caption.add(("Data: " + table.path() + " " + Latex.plain(table.annotation(Item.TITLE))).strip());
        });
        if (!match.note().isEmpty()) {
            caption.add(match.note());
        }
        if (!annotation(OpenBins.NOTE).isEmpty()) {
            caption.add(annotation(OpenBins.NOTE));
        }
        String against = data.isPresent() ? "data" : base.label();
        for (Curve curve : curves) {
            List<Point> points = curve.item().content().points(0);
            boolean compared = data.isPresent() || curve.look() != base.look();
            String label = compared
                    ? compare(curve.label(), points, against, reference, !signed && data.isPresent())
                    : curve.label();
            boolean binned = points.stream()
                    .allMatch(point -> point.x().high() > point.x().low());
            plot.add(new Series(label, binned ? Style.STEPS : Style.MARKERS, points, curve.bands()), curve.look());
            numbers.add(BinTable.ofCurve(curve.label(), curve.item(), curve.bands()));
        }
        if (!agreements.isEmpty()
                || (items.size() == 1 && !curves.get(0).bands().isEmpty())) {
            plot.reference(place < 0 ? 0 : place + (data.isPresent() ? 1 : 0));
            lowerPanel(signed, data.isPresent() && place < 0, base.label());
        }
    }

    /** The sample that the panel is set against is named on its axis or, if there is no room, below the title. */
    private void lowerPanel(boolean signed, boolean toData, String sample) {
        boolean named = items.size() > 1 && Latex.plain(sample).length() <= 10;
        if (signed) {
            plot.difference(toData ? "MC − data" : named ? "Minus " + sample : "Difference");
        } else {
            plot.ratio(toData ? "MC / data" : named ? "Ratio to " + sample : "Ratio");
        }
        if (!toData && !named && items.size() > 1) {
            facts.add((signed ? "difference from " : "ratio to ") + sample);
        }
    }

    /** Adds a line both to the caption and to the plot itself, which may be used without the page. */
    void caution(String line) {
        caption.add(line);
        plot.footnote(line);
    }

    /** Records the agreement of a curve and returns its label for the legend. */
    private String compare(String label, List<Point> points, String against, List<Point> reference, boolean checkSize) {
        ChiSquared chi2 = ChiSquared.of(points, reference);
        String name = Latex.plain(label);
        if (chi2.bins() == 0) {
            caption.add(name + ": no bin can be compared with " + Latex.plain(against) + ".");
            return label;
        }
        agreements.add(new Agreement(path, label, against, chi2));
        caption.add(name + ": χ² = " + Numbers.rounded(chi2.sum(), 4) + " for " + chi2.bins()
                + (chi2.bins() == 1 ? " bin" : " bins") + " against " + Latex.plain(against)
                + (chi2.bins() < reference.size() ? "; the other bins are empty or have other edges" : ""));
        double size = area(points) / area(reference);
        if (checkSize && Bins.shared(points, reference) == points.size() && (size > 1.7 || size < 0.6)) {
            caption.add(
                    name + " is " + Numbers.rounded(size, 2) + " times the data: check the table's quantity and unit.");
        }
        return label + "  ($\\chi^2/n$ = " + chi2.rounded() + ")";
    }

    private static double area(List<Point> points) {
        return points.stream()
                .mapToDouble(point ->
                        point.measured().value() * (point.x().high() - point.x().low()))
                .filter(Double::isFinite)
                .sum();
    }

    private String dataLabel() {
        String analysis = Paths.analysis(path);
        return analysis.matches("[A-Z][A-Za-z0-9]*_\\d{4}_.*")
                ? analysis.substring(0, analysis.indexOf('_')) + " data"
                : "Data";
    }

    private String annotation(String key) {
        return items.stream()
                .map(item -> item.annotation(key))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private boolean log(String key, BooleanSupplier otherwise) {
        String wish = annotation(key);
        return wish.isEmpty() ? otherwise.getAsBoolean() : wish.equals("1") || wish.equalsIgnoreCase("true");
    }

    /** A ratio says little of a mean or an asymmetry, which may pass through zero. */
    private boolean isSigned(List<Point> points) {
        return items.get(0).content() instanceof Profile1D
                || annotation(Item.RECIPE).startsWith("asymmetry")
                || points.stream().map(Point::measured).anyMatch(y -> y.value() + 3 * y.plus() < 0);
    }

    private static boolean binsWiden(List<Point> points) {
        if (points.size() < 4) {
            return false;
        }
        Coordinate first = points.get(0).x();
        Coordinate last = points.get(points.size() - 1).x();
        return first.low() >= 0 && last.high() > 30 * first.high() && last.plus() >= 15 * first.plus();
    }

    private static boolean falls(List<Point> points) {
        double[] sorted = points.stream()
                .mapToDouble(point -> point.measured().value())
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        return sorted.length > 1 && sorted[sorted.length - 1] > 20 * sorted[sorted.length / 4];
    }
}
