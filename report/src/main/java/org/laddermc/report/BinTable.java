package org.laddermc.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Content;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.conventions.CardNotes;
import org.laddermc.histo.conventions.OpenBins;
import org.laddermc.histo.latex.Latex;
import org.laddermc.io.Numbers;

/**
 * The numbers of one histogram as its plot shows them.
 *
 * @param columns by name, with a number for each bin; a counter has no edges
 * @param texts by name, what holds for all its bins
 */
record BinTable(String path, Map<String, double[]> columns, Map<String, String> texts) {
    /** The columns of a file, in order. It has the first four always, and the others where they are needed. */
    static final List<String> ORDER = List.of(
            "low",
            "high",
            "value",
            "error",
            "scale_low",
            "scale_high",
            "pdf_low",
            "pdf_high",
            "error_minus",
            "error_plus",
            "x",
            "y_low",
            "y_high");

    static BinTable of(Item item, List<Series.Band> bands) {
        Content content = item.content();
        List<Point> points = content.points(0);
        Map<String, double[]> columns = new LinkedHashMap<>();
        if (content.dimension() > 1) {
            edges(item, 0, "", columns);
        }
        columns.put("value", values(points));
        columns.put(
                "error",
                each(
                        points,
                        point -> (point.measured().minus() + point.measured().plus()) / 2));
        for (Series.Band band : bands) {
            columns.put(band.shaded() ? "scale_low" : "pdf_low", each(band.ranges(), Coordinate::low));
            columns.put(band.shaded() ? "scale_high" : "pdf_high", each(band.ranges(), Coordinate::high));
        }
        if (points.stream().map(Point::measured).anyMatch(BinTable::isLopsided)) {
            columns.put("error_minus", each(points, point -> point.measured().minus()));
            columns.put("error_plus", each(points, point -> point.measured().plus()));
        }
        if (content.dimension() > 1 && points.stream().map(Point::x).anyMatch(BinTable::isLopsided)) {
            columns.put("x", each(points, point -> point.x().value()));
        }
        for (int direction = 1; direction < content.dimension() - 1; direction++) {
            edges(item, direction, direction == 1 ? "y_" : "y" + direction + "_", columns);
        }
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("title", Latex.plain(item.annotation(Item.TITLE)));
        texts.put("x_label", Latex.plain(item.annotation(Item.X_LABEL)));
        texts.put(
                "value_label",
                Latex.plain(item.annotation(content.dimension() > 2 ? CardNotes.Z_LABEL : Item.Y_LABEL)));
        return new BinTable(item.path(), columns, texts);
    }

    /** Returns the table of one curve of a plot, under its name in the legend. */
    static BinTable ofCurve(String label, Item item, List<Series.Band> bands) {
        BinTable table = of(item, bands);
        table.texts.put("sample", Latex.plain(label));
        return table;
    }

    static double[] values(List<Point> points) {
        return each(points, point -> point.measured().value());
    }

    int rows() {
        return Objects.requireNonNull(columns.get("value")).length;
    }

    private static void edges(Item item, int direction, String prefix, Map<String, double[]> columns) {
        List<Point> points = item.content().points(0);
        List<Point> closed = OpenBins.closed(item).content().points(0);
        Axis axis = axis(item.content(), direction);
        double[] low = new double[points.size()];
        double[] high = new double[points.size()];
        for (int i = 0; i < low.length; i++) {
            Coordinate bin = points.get(i).coordinates().get(direction);
            Coordinate drawn = closed.get(i).coordinates().get(direction);
            int place = axis == null ? -1 : axis.find(bin.value());
            low[i] = axis != null ? axis.low(place) : Double.isInfinite(bin.low()) ? bin.low() : tidy(drawn.low());
            high[i] = axis != null ? axis.high(place) : Double.isInfinite(bin.high()) ? bin.high() : tidy(drawn.high());
        }
        columns.put(prefix + "low", low);
        columns.put(prefix + "high", high);
    }

    private static @Nullable Axis axis(Content content, int direction) {
        if (content instanceof Histogram2D map) {
            return direction == 0 ? map.xAxis() : map.yAxis();
        }
        return content instanceof Histogram1D histogram
                ? histogram.axis()
                : content instanceof Profile1D profile ? profile.axis() : null;
    }

    /** A point keeps its edges as distances from its middle, which spoils their last digits. */
    private static double tidy(double edge) {
        return Numbers.parseDouble(Numbers.rounded(edge, 12));
    }

    private static boolean isLopsided(Coordinate c) {
        return Math.abs(c.plus() - c.minus()) > 1e-9 * (c.plus() + c.minus());
    }

    private static <T> double[] each(List<T> bins, ToDoubleFunction<T> number) {
        return bins.stream().mapToDouble(number).toArray();
    }
}
