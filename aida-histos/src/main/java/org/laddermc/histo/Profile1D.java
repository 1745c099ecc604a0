package org.laddermc.histo;

import java.util.List;
import org.laddermc.histo.fills.FillValues;

/** The mean of y in bins of x. Its cells keep Σw, Σw², Σwx, Σwx², Σwy and Σwy². */
public final class Profile1D extends Binned {
    private final Axis axis;

    /** Creates an unfilled profile. */
    public Profile1D(Axis axis, int streams) {
        super(List.of(axis), 6, streams);
        this.axis = axis;
    }

    /** Returns the axis. */
    public Axis axis() {
        return axis;
    }

    /** Adds the finite value {@code y} at {@code x}, with one weight for each stream. */
    public void fill(double x, double y, double[] weights) {
        FillValues.checkMeasured(y);
        double[][] row = count(axis.find(x), weights, 1);
        accumulate(row, 2, weights, 1, x);
        accumulate(row, 4, weights, 1, y);
    }

    /**
     * Returns a cell's mean of y and its standard error, √(variance / (N − 1)) with N = (Σw)² / Σw². An empty cell
     * has the mean NaN, and one with N ≤ 1 the error NaN.
     */
    public Coordinate mean(int cell, int stream) {
        return mean(sumW(cell, stream), sumW2(cell, stream), moment(cell, 4, stream), moment(cell, 5, stream));
    }

    /** Returns the mean and its error, as {@link #mean(int, int)} defines them, from the sums. */
    public static Coordinate mean(double sumW, double sumW2, double sumWy, double sumWy2) {
        if (sumW == 0) {
            return Coordinate.of(Double.NaN, Double.NaN);
        }
        double mean = sumWy / sumW;
        double variance = Math.abs(sumWy2 / sumW - mean * mean);
        double freedom = sumW * sumW / sumW2 - 1;
        return Coordinate.of(mean, freedom > 1e-9 ? Math.sqrt(variance / freedom) : Double.NaN);
    }

    @Override
    Coordinate measured(int cell, int stream) {
        return mean(cell, stream);
    }

    @Override
    public Profile1D empty(int streams) {
        return new Profile1D(axis, streams);
    }
}
