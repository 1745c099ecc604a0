package org.laddermc.histo.internal.aida;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Content;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Counter;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.internal.Budget;
import org.laddermc.histo.internal.SheetStack;

/** Turns AIDA's elements into histograms. Clouds are binned, and profiles of two variables become points. */
final class AidaObjects {
    static final Set<String> KINDS =
            Set.of("histogram1d", "histogram2d", "profile1d", "profile2d", "cloud1d", "cloud2d", "dataPointSet");

    private static final int CLOUD_BINS = 50;

    private final Budget budget;

    AidaObjects(Budget budget) {
        this.budget = budget;
    }

    void add(Element object, SheetStack stack) {
        Map<String, String> annotations = new HashMap<>();
        List<Element> exactSums = new ArrayList<>();
        for (Element item : object.inside("annotation")) {
            if (item.text("key").startsWith(AidaWriter.SUMS)) {
                exactSums.add(item);
            } else {
                annotations.put(item.text("key"), item.text("value"));
            }
        }
        annotations.putIfAbsent(Item.TITLE, object.text("title"));
        annotations.keySet().removeAll(Set.of("AidaPath", "FullPath"));
        // Rivet 1 labels the axes with elements of its own, whose name it spells in two ways.
        for (Element child : object.children()) {
            if (child.text("dim").equals("0") || child.text("dim").equals("1")) {
                annotations.put(child.text("dim").equals("0") ? Item.X_LABEL : Item.Y_LABEL, child.text("title"));
            }
        }
        Content content =
                object.name().equals("dataPointSet") && !exactSums.isEmpty() ? new Counter(1) : content(object);
        if (content instanceof Binned binned) {
            exactSums.forEach(item -> setSums(binned, item));
        }
        String folder = object.text("path");
        stack.add(folder + (folder.endsWith("/") ? "" : "/") + object.text("name"), content, annotations);
    }

    private Content content(Element object) {
        return switch (object.name()) {
            case "dataPointSet" -> points(object);
            case "cloud1d" -> cloud(object, List.of(""), "1d");
            case "cloud2d" -> cloud(object, List.of("X", "Y"), "2d");
            case "profile2d" -> profile2D(object);
            case "histogram2d" -> filled(histogram(axes(object, 2)), object.inside("data2d"), List.of("X", "Y"));
            case "profile1d" -> filled(new Profile1D(axes(object, 1).get(0), 1), object.inside("data1d"), List.of(""));
            default -> filled(histogram(axes(object, 1)), object.inside("data1d"), List.of(""));
        };
    }

    private static PointSet points(Element object) {
        int dimension = object.whole("dimension", 1, 4);
        List<Point> points = new ArrayList<>();
        for (Element point : object.all("dataPoint")) {
            List<Coordinate> coordinates = new ArrayList<>();
            for (Element measurement : point.all("measurement")) {
                double plus = measurement.number("errorPlus", measurement.number("errorMinus", 0));
                coordinates.add(
                        new Coordinate(measurement.number("value"), measurement.number("errorMinus", plus), plus));
            }
            if (coordinates.isEmpty()) {
                // HepData wrote such a point for each table that it could not express.
                continue;
            }
            if (coordinates.size() != dimension) {
                throw point.error("expected " + dimension + " measurements but found " + coordinates.size());
            }
            points.add(new Point(coordinates));
        }
        Budget.checkBins(points.size());
        return PointSet.of(dimension, points);
    }

    private List<Axis> axes(Element object, int count) {
        List<Element> elements = new ArrayList<>(object.all("axis"));
        if (elements.size() != count) {
            throw object.error("<" + object.name() + "> needs " + count + " <axis>, not " + elements.size());
        }
        elements.sort((a, b) -> a.text("direction").compareTo(b.text("direction")));
        List<Axis> axes = elements.stream().map(AidaObjects::axis).toList();
        budget.borrow(axes);
        return axes;
    }

    private static Axis axis(Element axis) {
        int bins = axis.whole("numberOfBins", 1, Budget.MAX_BINS);
        List<Element> borders = axis.all("binBorder");
        if (borders.isEmpty()) {
            return Axis.linear(bins, axis.number("min"), axis.number("max"));
        }
        if (borders.size() != bins - 1) {
            throw axis.error(bins + " bins need " + (bins - 1) + " <binBorder>, not " + borders.size());
        }
        double[] edges = new double[bins + 1];
        Arrays.setAll(
                edges,
                i -> i % bins == 0
                        ? axis.number(i == 0 ? "min" : "max")
                        : borders.get(i - 1).number("value"));
        return Axis.of(edges);
    }

    private static Binned histogram(List<Axis> axes) {
        return axes.size() == 1 ? new Histogram1D(axes.get(0), 1) : new Histogram2D(axes.get(0), axes.get(1), 1);
    }

    private static Binned filled(Binned binned, List<Element> bins, List<String> suffixes) {
        for (Element bin : bins) {
            double entries = bin.number("entries");
            double height = bin.number("height", entries);
            double error = bin.number("error", Math.sqrt(Math.abs(height)));
            double[] sums = new double[binned.sums(0, 0).length];
            sums[0] = height;
            sums[1] = error * error;
            if (binned instanceof Profile1D) {
                // AIDA keeps no sums of weights for a profile: these give the same mean, spread and error.
                double rms = bin.number("rms", error * Math.sqrt(Math.max(0, entries - 1)));
                sums[0] = entries;
                sums[1] = error > 0 && rms > 0 ? entries * entries / (1 + rms * rms / (error * error)) : entries;
                moments(sums, 4, height, rms);
            }
            int cell = 0;
            for (int i = suffixes.size() - 1; i >= 0; i--) {
                Axis axis = binned.axes().get(i);
                int number = binNumber(bin, "binNum" + suffixes.get(i), axis);
                int nearest = Math.max(1, Math.min(number, axis.bins()));
                double middle = (axis.low(nearest) + axis.high(nearest)) / 2;
                double mean = bin.number("weightedMean" + suffixes.get(i), middle);
                moments(sums, 2 + 2 * i, mean, bin.number("weightedRms" + suffixes.get(i), 0));
                cell = cell * (axis.bins() + 2) + number;
            }
            if (binned instanceof Histogram2D && height != 0) {
                sums[6] = sums[2] * sums[4] / height;
            }
            binned.set(cell, 0, entries, sums);
        }
        return binned;
    }

    private static void moments(double[] sums, int at, double mean, double rms) {
        if (Double.isFinite(mean)) {
            sums[at] = sums[0] * mean;
            sums[at + 1] = sums[0] * (mean * mean + (Double.isFinite(rms) ? rms * rms : 0));
        }
    }

    private static int binNumber(Element bin, String attribute, Axis axis) {
        return switch (bin.text(attribute).strip().toUpperCase(Locale.ROOT)) {
            case "UNDERFLOW", "-2" -> 0;
            case "OVERFLOW", "-1" -> axis.bins() + 1;
            default -> bin.whole(attribute, 0, axis.bins() - 1) + 1;
        };
    }

    private static void setSums(Binned binned, Element item) {
        double cell = item.parse("a cell", item.text("key").substring(AidaWriter.SUMS.length()));
        double[] numbers = Arrays.stream(item.text("value").strip().split("\\s+", 10))
                .mapToDouble(word -> item.parse("a sum", word))
                .toArray();
        if (!(cell >= 0 && cell < binned.cells())) {
            throw item.error("the histogram has no such cell");
        }
        binned.set((int) cell, 0, numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
    }

    private PointSet profile2D(Element object) {
        List<Axis> axes = axes(object, 2);
        Axis x = axes.get(0);
        Axis y = axes.get(1);
        List<Point> points = new ArrayList<>();
        for (Element bin : object.inside("data2d")) {
            int i = binNumber(bin, "binNumX", x);
            int j = binNumber(bin, "binNumY", y);
            if (i >= 1 && i <= x.bins() && j >= 1 && j <= y.bins()) {
                points.add(Point.of(
                        Coordinate.between(x.low(i), x.high(i)),
                        Coordinate.between(y.low(j), y.high(j)),
                        Coordinate.of(bin.number("height"), bin.number("error", 0))));
            }
        }
        return PointSet.of(3, points);
    }

    private Content cloud(Element cloud, List<String> suffixes, String size) {
        List<Element> converted = cloud.all("histogram" + size);
        if (!converted.isEmpty()) {
            return content(converted.get(0));
        }
        List<Element> entries = cloud.inside("entries" + size);
        List<Axis> axes =
                suffixes.stream().map(s -> cloudAxis(cloud, entries, s)).toList();
        budget.borrow(axes);
        Binned binned = histogram(axes);
        for (Element entry : entries) {
            double x = entry.number("valueX");
            double y = binned instanceof Histogram2D ? entry.number("valueY") : 0;
            double[] weight = {entry.number("weight", 1)};
            if (Double.isNaN(x) || Double.isNaN(y)) {
                continue;
            }
            if (binned instanceof Histogram2D histogram) {
                histogram.fill(x, y, weight);
            } else {
                ((Histogram1D) binned).fill(x, weight);
            }
        }
        return binned;
    }

    /** Returns the bins that the cloud asks for, or else bins that cover its entries with a margin. */
    private static Axis cloudAxis(Element cloud, List<Element> entries, String suffix) {
        String count = "conversionBins" + suffix;
        int bins = cloud.has(count) ? cloud.whole(count, 1, Budget.MAX_BINS) : CLOUD_BINS;
        double low = cloud.number("conversionLowerEdge" + suffix, Double.NaN);
        double high = cloud.number("conversionUpperEdge" + suffix, Double.NaN);
        if (low < high && Double.isFinite(high - low)) {
            return Axis.linear(bins, low, high);
        }
        DoubleSummaryStatistics values = entries.stream()
                .mapToDouble(entry -> entry.number(suffix.equals("Y") ? "valueY" : "valueX"))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (values.getCount() == 0) {
            return Axis.linear(bins, 0, 1);
        }
        double margin = values.getMax() > values.getMin() ? (values.getMax() - values.getMin()) / 20 : 1;
        return Axis.linear(bins, values.getMin() - margin, values.getMax() + margin);
    }
}
