package org.laddermc.histo.internal.yoda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Content;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.internal.Budget;
import org.laddermc.histo.internal.yoda.Block.Row;
import org.laddermc.io.Failures;
import org.laddermc.io.Numbers;

/**
 * YODA 2's binned objects: a list of edges for each axis, then a row for each cell, the first axis running fastest.
 * Those that have no counterpart among our histograms become points.
 */
final class Yoda2Objects {
    private static final Pattern KIND =
            Pattern.compile("(?:BINNED)?(HISTO|PROFILE|ESTIMATE)(?:([0-4])D|<([A-Z](?:,[A-Z]){0,3})>)");
    private static final String NUMBER = "[-+]?\\d{1,20}(?:\\.\\d{0,20})?(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ")(?: ?- ?(" + NUMBER + "))?");

    /** A continuous axis has an underflow and an overflow; one of labels has one cell, the first, for all others. */
    private record Direction(List<Double> edges, List<String> labels) {
        /** Returns the axis of the finite edges, if they make a bin. */
        @Nullable
        Axis axis() {
            double[] finite = edges.stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(Double::isFinite)
                    .toArray();
            return finite.length < 2 ? null : Axis.of(finite);
        }

        /** Returns a row's cell on {@link #axis}, where an open bin is a part of the underflow or overflow. */
        int cellOn(Axis axis, int index) {
            return Math.min(axis.bins() + 1, Double.isInfinite(edges.get(0)) ? Math.max(0, index - 1) : index);
        }

        int cells() {
            return labels.size() + 1;
        }

        @Nullable
        Coordinate place(int index) {
            if (index == 0) {
                return null;
            }
            if (!edges.isEmpty()) {
                return index == edges.size() ? null : bin(edges.get(index - 1), edges.get(index));
            }
            Matcher range = RANGE.matcher(labels.get(index - 1));
            if (!range.matches()) {
                return Coordinate.of(index, 0.5);
            }
            double low = Numbers.parseDouble(range.group(1));
            return Coordinate.between(low, range.group(2) == null ? low : Numbers.parseDouble(range.group(2)));
        }

        /** An open bin stands at its finite edge, with an infinite error towards the other. */
        private static Coordinate bin(double low, double high) {
            double place = Double.isFinite(low) ? low : Double.isFinite(high) ? high : 0;
            return Double.isFinite(high - low)
                    ? Coordinate.between(low, high)
                    : new Coordinate(place, place - low, high - place);
        }
    }

    private final Block block;
    private final List<Direction> directions = new ArrayList<>();

    private Yoda2Objects(Block block, String axisTypes) {
        this.block = block;
        double cells = 1;
        for (int i = 0; i < axisTypes.length(); i++) {
            // An axis without labels has no line.
            List<String> edges =
                    block.lists.getOrDefault("Edges(A" + (i + 1) + ")", axisTypes.charAt(i) == 'D' ? null : List.of());
            if (edges == null) {
                throw new IllegalArgumentException(block.path() + " has no line Edges(A" + (i + 1) + ")");
            }
            boolean continuous = axisTypes.charAt(i) == 'D' && !edges.isEmpty();
            directions.add(new Direction(continuous ? edges(edges) : List.of(), edges));
            cells *= edges.size() + 1;
        }
        if (cells != block.rows.size()) {
            throw new IllegalArgumentException(
                    block.path() + " has " + block.rows.size() + " rows, but its edges call for " + (long) cells);
        }
    }

    static Content read(String kind, Block block) {
        Matcher parts = KIND.matcher(kind);
        if (!parts.matches()) {
            throw block.unknownType();
        }
        String axisTypes =
                parts.group(2) == null ? parts.group(3).replace(",", "") : "D".repeat(Integer.parseInt(parts.group(2)));
        Yoda2Objects objects = new Yoda2Objects(block, axisTypes);
        return parts.group(1).equals("ESTIMATE")
                ? objects.points(objects::estimate, false)
                : objects.distribution(parts.group(1).equals("PROFILE"));
    }

    private static List<Double> edges(List<String> edges) {
        Budget.checkBins(edges.size() - 1);
        double[] values = new double[edges.size()];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = Numbers.parseDouble(edges.get(i));
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException("the edge " + Failures.quote(edges.get(i)) + " is no number", e);
            }
        }
        // Only the outer edges may be infinite; an axis checks the rest.
        double[] closed = values.clone();
        closed[0] = Math.max(closed[0], -Double.MAX_VALUE);
        closed[closed.length - 1] = Math.min(closed[closed.length - 1], Double.MAX_VALUE);
        Axis.of(closed);
        return Arrays.stream(values).boxed().toList();
    }

    /** A row is Σw, Σw², then Σwx and Σwx² of each variable, Σwxy of each pair, and the entries. */
    private Content distribution(boolean profile) {
        int variables = directions.size() + (profile ? 1 : 0);
        int columns = 3 + 2 * variables + variables * (variables - 1) / 2;
        Binned binned = counterpart(profile);
        if (binned == null) {
            return points(
                    row -> {
                        double[] n = block.numbers(row, columns);
                        return profile
                                ? Profile1D.mean(n[0], n[1], n[2 * variables], n[2 * variables + 1])
                                : Coordinate.of(n[0], Math.sqrt(n[1]));
                    },
                    !profile);
        }
        for (int row = 0; row < block.rows.size(); row++) {
            double[] n = block.numbers(block.rows.get(row), columns);
            Direction x = directions.get(0);
            int cell = x.cellOn(binned.axes().get(0), row % x.cells());
            if (binned instanceof Histogram2D histogram) {
                cell = histogram.cell(cell, directions.get(1).cellOn(histogram.yAxis(), row / x.cells()));
            }
            Cells.add(binned, cell, 0, n[columns - 1], n);
        }
        return binned;
    }

    private @Nullable Binned counterpart(boolean profile) {
        Axis x = directions.isEmpty() ? null : directions.get(0).axis();
        if (x != null && directions.size() == 1) {
            return profile ? new Profile1D(x, 1) : new Histogram1D(x, 1);
        }
        Axis y = directions.size() == 2 ? directions.get(1).axis() : null;
        return x == null || y == null || profile ? null : new Histogram2D(x, y, 1);
    }

    /** A row is the value and a signed pair of shifts for each source; the source without a name is the total. */
    private Coordinate estimate(Row row) {
        List<String> sources = block.lists.getOrDefault("ErrorLabels", List.of());
        double[] n = block.numbers(row, 1 + 2 * sources.size());
        double down = 0;
        double up = 0;
        for (int source = 0; source < sources.size(); source++) {
            double low = Math.min(0, Math.min(n[2 * source + 1], n[2 * source + 2]));
            double high = Math.max(0, Math.max(n[2 * source + 1], n[2 * source + 2]));
            if (Double.isNaN(low)) {
                continue;
            }
            if (sources.get(source).isEmpty()) {
                return new Coordinate(n[0], Math.abs(low), high);
            }
            down += low * low;
            up += high * high;
        }
        return new Coordinate(n[0], Math.sqrt(down), Math.sqrt(up));
    }

    /** Returns a point for each bin that has a value and is not masked. */
    private PointSet points(Function<Row, Coordinate> measure, boolean density) {
        Set<String> masked = Set.copyOf(block.lists.getOrDefault("MaskedBins", List.of()));
        List<Point> points = new ArrayList<>();
        for (int cell = 0; cell < block.rows.size(); cell++) {
            Coordinate measured = measure.apply(block.rows.get(cell));
            List<Coordinate> coordinates = new ArrayList<>();
            double volume = 1;
            int rest = cell;
            for (Direction direction : directions) {
                Coordinate place = direction.place(rest % direction.cells());
                rest /= direction.cells();
                if (place != null) {
                    coordinates.add(place);
                    volume *= density && !direction.edges().isEmpty() && Double.isFinite(place.high() - place.low())
                            ? 2 * place.plus()
                            : 1;
                }
            }
            if (coordinates.size() == directions.size()
                    && !Double.isNaN(measured.value())
                    && !masked.contains(Integer.toString(cell))) {
                coordinates.add(
                        new Coordinate(measured.value() / volume, measured.minus() / volume, measured.plus() / volume));
                points.add(new Point(coordinates));
            }
        }
        Budget.checkBins(points.size());
        return PointSet.of(directions.size() + 1, points);
    }
}
