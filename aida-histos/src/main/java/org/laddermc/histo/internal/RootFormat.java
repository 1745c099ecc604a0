package org.laddermc.histo.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.internal.latex.RootText;
import org.laddermc.io.root.RootFile;
import org.laddermc.io.root.RootHistograms;
import org.laddermc.io.root.RootHistograms.Cells;
import org.laddermc.io.root.RootHistograms.Coordinates;
import org.laddermc.io.root.RootHistograms.Moments;
import org.laddermc.io.root.RootHistograms.Titles;
import org.laddermc.io.root.RootObject;

/** ROOT files of the results: TH1D, TH2D and TProfile, a TH1D of one bin for a counter, and graphs for points. */
public final class RootFormat implements HistogramFormat {
    @Override
    public String ending() {
        return ".root";
    }

    @Override
    public void write(Path file, HistogramSet set) {
        try (RootFile root = RootFile.create(file)) {
            for (Sheet sheet : Sheet.of(set)) {
                int slash = sheet.lastSlash();
                String name = sheet.path().substring(slash + 1).replace('/', '_');
                String path = sheet.path().substring(0, slash + 1) + (name.isEmpty() ? "unnamed" : name);
                if (path.equals(Sheet.RUN)) {
                    sheet.annotations().forEach((key, value) -> root.put(path + "/" + key, RootObject.text(value)));
                } else if (!path.startsWith(Item.RAW + "/")) {
                    put(root, path, sheet);
                }
            }
            root.finish();
        }
    }

    private static void put(RootFile root, String path, Sheet sheet) {
        Titles titles = new Titles(
                RootText.of(sheet.title()),
                RootText.of(sheet.annotations().getOrDefault(Item.X_LABEL, "")),
                RootText.of(sheet.annotations().getOrDefault(Item.Y_LABEL, "")));
        if (sheet.content() instanceof Binned binned) {
            root.put(path, histogram(titles, binned, sheet.stream()));
            return;
        }
        // ROOT would draw no point of a graph that holds a NaN.
        List<Point> points = sheet.points().stream()
                .filter(point -> Double.isFinite(point.measured().value()))
                .toList();
        int dimension = sheet.content().dimension();
        Coordinates measured = column(points, Point::measured);
        if (dimension <= 2) {
            Coordinates x = column(points, dimension == 1 ? point -> Coordinate.of(0, 0) : Point::x);
            root.put(path, RootHistograms.graph(titles, x, measured));
            return;
        }
        for (int i = 0; i < dimension - 1; i++) {
            int direction = i;
            Coordinates x = column(points, point -> point.coordinates().get(direction));
            root.put(path + "/" + "xyz".charAt(i), RootHistograms.graph(titles, x, measured));
        }
    }

    private static RootObject histogram(Titles titles, Binned binned, int stream) {
        if (binned.axes().isEmpty()) {
            Cells cells = new Cells(
                    new double[] {0, binned.sumW(0, stream), 0}, new double[] {0, binned.sumW2(0, stream), 0});
            return RootHistograms.histogram(titles, new double[] {0, 1}, cells, Moments.fromBins(binned.entries(0)));
        }
        double[] edges = binned.axes().get(0).edges();
        Cells weights = cells(binned, stream, 0);
        double[] m = Arrays.copyOf(binned.total(stream, false), 7);
        Moments moments = new Moments(binned.totalEntries(true), m[0], m[1], m[2], m[3], m[4], m[5], m[6]);
        if (binned instanceof Histogram2D histogram) {
            return RootHistograms.histogram2D(titles, edges, histogram.yAxis().edges(), weights, moments);
        }
        return binned instanceof Profile1D
                ? RootHistograms.profile(titles, edges, weights, cells(binned, stream, 4), moments)
                : RootHistograms.histogram(titles, edges, weights, moments);
    }

    private static Cells cells(Binned binned, int stream, int first) {
        List<double[]> sums = IntStream.range(0, binned.cells())
                .mapToObj(cell -> binned.sums(cell, stream))
                .toList();
        return new Cells(
                sums.stream().mapToDouble(cell -> cell[first]).toArray(),
                sums.stream().mapToDouble(cell -> cell[first + 1]).toArray());
    }

    private static Coordinates column(List<Point> points, Function<Point, Coordinate> direction) {
        return new Coordinates(
                points.stream().map(direction).mapToDouble(Coordinate::value).toArray(),
                points.stream().map(direction).mapToDouble(Coordinate::minus).toArray(),
                points.stream().map(direction).mapToDouble(Coordinate::plus).toArray());
    }
}
