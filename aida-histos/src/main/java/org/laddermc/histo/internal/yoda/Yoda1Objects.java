package org.laddermc.histo.internal.yoda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Content;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Counter;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.internal.Budget;
import org.laddermc.histo.internal.yoda.Block.Row;

/** The objects whose rows say where they lie: all of YODA 1's, and the counters and scatters of YODA 2. */
final class Yoda1Objects {
    private final Block block;
    private final List<Row> bins;

    private Yoda1Objects(Block block) {
        this.block = block;
        bins = block.rows.stream().filter(row -> row.label().isEmpty()).toList();
        Budget.checkBins(bins.size());
    }

    static Content read(String kind, Block block) {
        Yoda1Objects objects = new Yoda1Objects(block);
        return switch (kind) {
            case "COUNTER" -> objects.counter();
            case "SCATTER1D", "SCATTER2D", "SCATTER3D", "SCATTER4D" -> objects.scatter(kind.charAt(7) - '0');
            case "HISTO1D" -> objects.binned1D(4);
            case "PROFILE1D" -> objects.binned1D(6);
            case "HISTO2D" -> objects.histogram2D();
            case "PROFILE2D" -> objects.points2D(true);
            default -> throw block.unknownType();
        };
    }

    private Counter counter() {
        if (bins.size() != 1) {
            throw new IllegalArgumentException("a counter has one row, not " + bins.size());
        }
        Counter counter = new Counter(1);
        set(counter, 0, block.numbers(bins.get(0), 3), 0);
        return counter;
    }

    private PointSet scatter(int dimension) {
        // Some versions add two columns for each named source of error, after the total errors.
        boolean sources = block.annotations().getOrDefault("Variations", "").contains(",");
        List<Point> points = new ArrayList<>();
        for (Row row : block.rows) {
            double[] n = block.numbers(row, sources ? Math.max(row.numbers().length, 3 * dimension) : 3 * dimension);
            List<Coordinate> coordinates = new ArrayList<>();
            for (int at = 0; at < 3 * dimension; at += 3) {
                coordinates.add(new Coordinate(n[at], n[at + 1], n[at + 2]));
            }
            points.add(new Point(coordinates));
        }
        return PointSet.of(dimension, points);
    }

    private Content binned1D(int sums) {
        if (bins.isEmpty()) {
            return PointSet.of(2, List.of());
        }
        Axis axis = axis(0, sums + 3);
        Binned binned = sums == 4 ? new Histogram1D(axis, 1) : new Profile1D(axis, 1);
        BitSet seen = new BitSet();
        for (Row row : block.rows) {
            if (row.label().isEmpty() && isOpen(row, 0)) {
                set(binned, row.numbers()[1] == Double.POSITIVE_INFINITY ? axis.bins() + 1 : 0, row.numbers(), 2);
            } else if (row.label().isEmpty()) {
                int bin = bin(axis, row, 0);
                if (bin < 0 || seen.get(bin)) {
                    throw block.error(row, "the bin overlaps another");
                }
                seen.set(bin);
                set(binned, bin, row.numbers(), 2);
            } else if (row.label().equals("Underflow") || row.label().equals("Overflow")) {
                set(binned, row.label().equals("Underflow") ? 0 : axis.bins() + 1, block.numbers(row, sums + 1), 0);
            }
        }
        return binned;
    }

    private Content histogram2D() {
        if (bins.isEmpty()) {
            return PointSet.of(3, List.of());
        }
        Axis x = axis(0, 12);
        Axis y = axis(2, 12);
        if (bins.stream().anyMatch(row -> bin(x, row, 0) < 0 || bin(y, row, 2) < 0)) {
            return points2D(false);
        }
        block.budget.borrow(List.of(x, y));
        Histogram2D histogram = new Histogram2D(x, y, 1);
        bins.forEach(row -> set(histogram, histogram.cell(bin(x, row, 0), bin(y, row, 2)), row.numbers(), 4));
        List<Row> outflows = labelled(Block.OUTFLOW);
        for (Row row : outflows) {
            double[] n = block.numbers(row, 10);
            if (!(n[0] >= 0 && n[0] <= x.bins() + 1 && n[1] >= 0 && n[1] <= y.bins() + 1)) {
                throw block.error(row, "the histogram has no such cell");
            }
            set(histogram, histogram.cell((int) n[0], (int) n[1]), n, 2);
        }
        if (outflows.isEmpty()) {
            labelled("Total").stream().limit(1).forEach(total -> keepRest(histogram, block.numbers(total, 8)));
        }
        return histogram;
    }

    /** YODA 1 does not say where fills outside the range went, so they go to the last corner. */
    private void keepRest(Histogram2D histogram, double[] total) {
        double[] rest = total.clone();
        for (Row row : bins) {
            Arrays.setAll(rest, i -> rest[i] - row.numbers()[4 + i]);
        }
        if (rest[7] >= 0.5 && rest[1] > 0) {
            set(histogram, histogram.cells() - 1, rest, 0);
        }
    }

    /** Profiles of two variables, and histograms whose bins form no grid, become points. */
    private PointSet points2D(boolean profile) {
        List<Point> points = new ArrayList<>();
        for (Row row : bins) {
            double[] n = block.numbers(row, profile ? Math.max(14, row.numbers().length) : 12);
            double area = (n[1] - n[0]) * (n[3] - n[2]);
            points.add(Point.of(
                    Coordinate.between(n[0], n[1]),
                    Coordinate.between(n[2], n[3]),
                    profile
                            ? Profile1D.mean(n[4], n[5], n[10], n[11])
                            : Coordinate.of(n[4] / area, Math.sqrt(n[5]) / area)));
        }
        return PointSet.of(3, points);
    }

    private List<Row> labelled(String label) {
        return block.rows.stream().filter(row -> row.label().equals(label)).toList();
    }

    /** Returns the axis of all edges in two columns; a gap between bins becomes an empty bin. */
    private Axis axis(int column, int columns) {
        DoubleStream.Builder edges = DoubleStream.builder();
        for (Row row : bins) {
            double[] n = block.numbers(row, columns);
            if (!(n[column] < n[column + 1]) || (!isOpen(row, column) && !Double.isFinite(n[column + 1] - n[column]))) {
                throw block.error(row, "a bin cannot reach from " + n[column] + " to " + n[column + 1]);
            }
            // Adding zero makes one edge of -0.0 and 0.0.
            edges.add(n[column] + 0.0).add(n[column + 1] + 0.0);
        }
        return Axis.of(
                edges.build().filter(Double::isFinite).sorted().distinct().toArray());
    }

    private static boolean isOpen(Row row, int column) {
        return Double.isInfinite(row.numbers()[column]) || Double.isInfinite(row.numbers()[column + 1]);
    }

    /** Returns the bin that a row's edges give, or −1 if they span several. */
    private static int bin(Axis axis, Row row, int column) {
        int bin = axis.find(row.numbers()[column]);
        return isOpen(row, column) || axis.high(bin) == row.numbers()[column + 1] ? bin : -1;
    }

    private static void set(Binned binned, int cell, double[] row, int from) {
        Cells.add(binned, cell, 0, row[row.length - 1], Arrays.copyOfRange(row, from, row.length - 1));
    }
}
