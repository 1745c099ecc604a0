package org.laddermc.histo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.laddermc.histo.fills.FillValues;
import org.laddermc.histo.fills.Fills;

/**
 * Sums of weights in cells, one copy for each weight stream. The cells are the bins with their underflows and
 * overflows: a counter has one, a single axis numbers them as {@link Axis} does, and two axes as
 * {@link Histogram2D#cell} does.
 *
 * <p>A cell takes memory only once it is filled, so an {@linkplain #empty() empty copy} is cheap. An instance is for
 * one thread at a time: give each thread a copy and {@linkplain #add(Binned) add} them in a fixed order.
 */
public abstract sealed class Binned implements Content permits Counter, Histogram1D, Histogram2D, Profile1D {
    private final List<Axis> axes;
    private final int moments;
    private final int streams;
    private final double[] entries;
    /** For each filled cell, by moment and stream. The compiler vectorises only loops whose arrays share one index. */
    private final double[][][] rows;

    Binned(List<Axis> axes, int moments, int streams) {
        if (streams < 1) {
            throw new IllegalArgumentException("there must be at least one weight stream");
        }
        int cells = 1;
        for (Axis axis : axes) {
            cells = Math.multiplyExact(cells, axis.bins() + 2);
        }
        this.axes = axes;
        this.moments = moments;
        this.streams = streams;
        this.entries = new double[cells];
        this.rows = new double[cells][][];
    }

    /** Returns an unfilled object of this kind and binning with a given number of streams. */
    public abstract Binned empty(int streams);

    /** Returns an unfilled object of this kind, binning and number of streams. */
    public Binned empty() {
        return empty(streams);
    }

    /** Returns the axes: none, one or two. */
    public List<Axis> axes() {
        return axes;
    }

    @Override
    public int streams() {
        return streams;
    }

    @Override
    public int dimension() {
        return axes.size() + 1;
    }

    /** Returns the number of cells. */
    public int cells() {
        return rows.length;
    }

    /** Returns how often a cell was filled. Other programs' files may hold fractions. */
    public double entries(int cell) {
        return entries[cell];
    }

    /** Returns Σw of a cell. */
    public double sumW(int cell, int stream) {
        return moment(cell, 0, stream);
    }

    /** Returns Σw² of a cell. */
    public double sumW2(int cell, int stream) {
        return moment(cell, 1, stream);
    }

    /** Returns how often the bins were filled, with or without the underflows and overflows. */
    public double totalEntries(boolean overflows) {
        return counted(overflows).mapToDouble(this::entries).sum();
    }

    /** Returns Σw over the bins, with or without the underflows and overflows. */
    public double integral(int stream, boolean overflows) {
        return total(stream, overflows)[0];
    }

    /** Returns the {@linkplain #sums sums} of all bins together, with or without the underflows and overflows. */
    public double[] total(int stream, boolean overflows) {
        double[] total = new double[moments];
        counted(overflows).forEach(cell -> Arrays.setAll(total, m -> total[m] + moment(cell, m, stream)));
        return total;
    }

    private IntStream counted(boolean overflows) {
        return IntStream.range(0, cells()).filter(cell -> overflows || inRange(cell));
    }

    /** Returns as many of Σw, Σw², Σwx, Σwx², Σwy, Σwy² and Σwxy of a cell as this kind keeps. */
    public double[] sums(int cell, int stream) {
        double[] sums = new double[moments];
        Arrays.setAll(sums, m -> moment(cell, m, stream));
        return sums;
    }

    /** Sets a cell's {@linkplain #sums sums}, and its entries if the stream is the nominal one. */
    public void set(int cell, int stream, double fills, double... sums) {
        if (sums.length != moments) {
            throw new IllegalArgumentException("a cell has " + moments + " sums, not " + sums.length);
        }
        if (stream == 0) {
            entries[cell] = fills;
        }
        if (rows[cell] != null || Arrays.stream(sums).anyMatch(sum -> sum != 0)) {
            double[][] row = row(cell);
            for (int m = 0; m < moments; m++) {
                row[m][stream] = sums[m];
            }
        }
    }

    /** Returns whether another object is of the same kind and has the same bins. */
    public boolean matches(Binned other) {
        return getClass() == other.getClass() && axes.equals(other.axes);
    }

    /** Adds the fills of an object of the same kind, binning and number of streams. */
    public void add(Binned other) {
        add(other, 1);
    }

    /** Sums fills that have waited for these axes and streams, and leaves none waiting. For LadderMC's own modules. */
    public void take(Fills fills) {
        fills.moveTo(entries, this::row);
    }

    void add(Binned other, double factor) {
        double[] factors = new double[streams];
        Arrays.fill(factors, factor);
        add(other, factors);
    }

    /** Adds another's fills as if each stream's weights had been multiplied by its factor. */
    void add(Binned other, double[] factors) {
        if (!matches(other) || streams != other.streams) {
            throw new IllegalArgumentException("cannot add " + other + " to " + this);
        }
        double[] squares = Arrays.stream(factors).map(factor -> factor * factor).toArray();
        for (int cell = 0; cell < rows.length; cell++) {
            entries[cell] += other.entries[cell];
            double[][] from = other.rows[cell];
            for (int m = 0; from != null && m < moments; m++) {
                add(from[m], m == 1 ? squares : factors, row(cell)[m]);
            }
        }
    }

    private static void add(double[] from, double[] factors, double[] to) {
        for (int s = 0; s < to.length; s++) {
            to[s] += from[s] * factors[s];
        }
    }

    @Override
    public List<Point> points(int stream) {
        return points(cell -> measured(cell, stream));
    }

    /** Returns a point for each bin, with the given measured quantity. */
    List<Point> points(IntFunction<Coordinate> measured) {
        List<Point> points = new ArrayList<>();
        for (int cell = 0; cell < cells(); cell++) {
            if (inRange(cell)) {
                List<Coordinate> coordinates = place(cell);
                coordinates.add(measured.apply(cell));
                points.add(new Point(coordinates));
            }
        }
        return points;
    }

    /** Returns what is plotted for a bin: the density, unless a kind says otherwise. */
    Coordinate measured(int cell, int stream) {
        double volume = 1;
        for (Coordinate range : place(cell)) {
            volume *= range.minus() + range.plus();
        }
        return Coordinate.of(sumW(cell, stream) / volume, Math.sqrt(sumW2(cell, stream)) / volume);
    }

    private List<Coordinate> place(int cell) {
        List<Coordinate> place = new ArrayList<>();
        int rest = cell;
        for (Axis axis : axes) {
            int bin = rest % (axis.bins() + 2);
            place.add(Coordinate.between(axis.low(bin), axis.high(bin)));
            rest /= axis.bins() + 2;
        }
        return place;
    }

    /** Returns whether a cell is a bin, rather than an underflow or overflow. */
    public boolean inRange(int cell) {
        int rest = cell;
        for (Axis axis : axes) {
            int bin = rest % (axis.bins() + 2);
            if (bin == 0 || bin > axis.bins()) {
                return false;
            }
            rest /= axis.bins() + 2;
        }
        return true;
    }

    double moment(int cell, int moment, int stream) {
        double[][] row = rows[cell];
        return row == null ? 0 : row[moment][stream];
    }

    /** Counts a fill and adds its Σw and Σw², each weight multiplied by a factor; returns the cell's row. */
    double[][] count(int cell, double[] weights, double factor) {
        if (weights.length != streams) {
            throw new IllegalArgumentException(weights.length + " weights were given for " + streams + " streams");
        }
        entries[cell]++;
        double[][] row = row(cell);
        double[] sums = row[0];
        double[] squares = row[1];
        for (int s = 0; s < weights.length; s++) {
            double w = weights[s] * factor;
            sums[s] += w;
            squares[s] += w * w;
        }
        return row;
    }

    /** Adds a fill to the two moments of a variable, from the moment {@code first} on. */
    static void accumulate(double[][] row, int first, double[] weights, double factor, double value) {
        double once = FillValues.finite(factor * value);
        double twice = FillValues.finite(factor * value * value);
        double[] sums = row[first];
        double[] squares = row[first + 1];
        for (int s = 0; s < weights.length; s++) {
            sums[s] += weights[s] * once;
            squares[s] += weights[s] * twice;
        }
    }

    private double[][] row(int cell) {
        double[][] row = rows[cell];
        if (row == null) {
            row = new double[moments][];
            Arrays.setAll(row, moment -> new double[streams]);
            rows[cell] = row;
        }
        return row;
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + (axes.isEmpty() ? "" : " " + axes);
    }
}
