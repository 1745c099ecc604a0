package org.laddermc.histo.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.conventions.OpenBins;
import org.laddermc.histo.internal.Sets;
import org.laddermc.histo.internal.Sheet;
import org.laddermc.histo.latex.RootText;
import org.laddermc.io.root.RootFile;
import org.laddermc.io.root.RootHistograms;
import org.laddermc.io.root.RootHistograms.Cells;
import org.laddermc.io.root.RootHistograms.Coordinates;
import org.laddermc.io.root.RootHistograms.Moments;
import org.laddermc.io.root.RootHistograms.Titles;
import org.laddermc.io.root.RootObject;

/**
 * ROOT files of the results: TH1D, TH2D and TProfile, a TH1D of one bin for a counter, and graphs for points. A
 * histogram holds sums, and has beside it one of densities, as they are plotted.
 */
public final class RootFormat implements HistogramFormat {
    /** The name of a number that is 1 in every file, so that it counts the files that {@code hadd} has added. */
    public static final String FILES = "files_added";

    @Override
    public String ending() {
        return ".root";
    }

    @Override
    public void write(Path file, HistogramSet set) {
        try (RootFile root = RootFile.create(file)) {
            Set<String> taken = set.items().stream().map(Item::path).collect(Collectors.toCollection(HashSet::new));
            Map<String, String> labels = Map.of();
            String density = "";
            for (Sheet sheet : Sheet.of(Sets.withItems(
                    set, set.results().stream().map(OpenBins::closed).toList()))) {
                if (sheet.stream() == 0) {
                    labels = sheet.annotations();
                    density = "_density";
                    while (!taken.add(sheet.path() + density)) {
                        density += "_";
                    }
                }
                if (sheet.path().equals(Sheet.RUN)) {
                    labels.forEach((key, value) -> root.put(Sheet.RUN + "/" + key, RootObject.text(value)));
                } else {
                    put(root, sheet, labels, density);
                }
            }
            if (!taken.contains("/" + FILES)) {
                root.put(FILES, RootObject.sum(1));
            }
            root.finish();
        }
    }

    /** Returns the object's path, with an ending on its name before that of its weight. */
    private static String path(Sheet sheet, String ending) {
        int slash = sheet.lastSlash() + 1;
        int weight = sheet.stream() == 0 ? sheet.path().length() : sheet.path().indexOf('[');
        String name = sheet.path().substring(slash, weight)
                + ending
                + sheet.path().substring(weight).replace('/', '_');
        return sheet.path().substring(0, slash) + (name.isEmpty() ? "unnamed" : name);
    }

    private static void put(RootFile root, Sheet sheet, Map<String, String> labels, String density) {
        String path = path(sheet, "");
        String yLabel = labels.getOrDefault(Item.Y_LABEL, "");
        Titles titles = new Titles(
                RootText.of(sheet.title()), RootText.of(labels.getOrDefault(Item.X_LABEL, "")), RootText.of(yLabel));
        if (sheet.content() instanceof Binned binned) {
            String ofSums =
                    binned instanceof Histogram1D one ? RootText.of(labelOfSums(yLabel, one.axis())) : titles.y();
            root.put(path, histogram(new Titles(titles.title(), titles.x(), ofSums), binned, sheet.stream()));
            if (binned instanceof Histogram1D || binned instanceof Histogram2D) {
                root.put(path(sheet, density), densities(titles, binned, sheet.points()));
            }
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

    /** Returns what a bin holds, given the label of its density. */
    private static String labelOfSums(String label, Axis axis) {
        if (label.matches("\\$d\\\\sigma/d.*\\[pb(/.*)?]")) {
            return "$\\sigma$ per bin [pb]";
        }
        if (label.startsWith("$(1/\\sigma) d\\sigma/d")) {
            return "share of $\\sigma$ per bin";
        }
        boolean unitWidths = IntStream.rangeClosed(1, axis.bins()).allMatch(bin -> axis.high(bin) - axis.low(bin) == 1);
        return unitWidths || label.isEmpty() ? label : label + " × bin width";
    }

    private static RootObject densities(Titles titles, Binned binned, List<Point> points) {
        Cells cells = new Cells(new double[binned.cells()], new double[binned.cells()]);
        int[] bins = IntStream.range(0, binned.cells()).filter(binned::inRange).toArray();
        for (int i = 0; i < bins.length; i++) {
            Coordinate density = points.get(i).measured();
            cells.sum()[bins[i]] = density.value();
            cells.sumOfSquares()[bins[i]] = density.plus() * density.plus();
        }
        double[] edges = binned.axes().get(0).edges();
        Moments moments = Moments.fromBins(binned.totalEntries(true));
        return binned instanceof Histogram2D histogram
                ? RootHistograms.histogram2D(titles, edges, histogram.yAxis().edges(), cells, moments)
                : RootHistograms.histogram(titles, edges, cells, moments);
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
