package org.laddermc.histo;

import java.util.List;
import org.laddermc.histo.fills.FillValues;

/** A histogram of two variables. Its cells keep Σw, Σw², Σwx, Σwx², Σwy, Σwy² and Σwxy. */
public final class Histogram2D extends Binned {
    private final Axis xAxis;
    private final Axis yAxis;

    /** Creates an unfilled histogram. */
    public Histogram2D(Axis xAxis, Axis yAxis, int streams) {
        super(List.of(xAxis, yAxis), 7, streams);
        this.xAxis = xAxis;
        this.yAxis = yAxis;
    }

    /** Returns the first axis. */
    public Axis xAxis() {
        return xAxis;
    }

    /** Returns the second axis. */
    public Axis yAxis() {
        return yAxis;
    }

    /** Returns the cell of a pair of bins, underflows and overflows included; x runs fastest. */
    public int cell(int xBin, int yBin) {
        return xBin + (xAxis.bins() + 2) * yBin;
    }

    /** Adds one weight to each stream at {@code (x, y)}. */
    public void fill(double x, double y, double[] weights) {
        double[][] row = count(cell(xAxis.find(x), yAxis.find(y)), weights, 1);
        accumulate(row, 2, weights, 1, x);
        accumulate(row, 4, weights, 1, y);
        double both = FillValues.finite(x * y);
        for (int s = 0; s < weights.length; s++) {
            row[6][s] += weights[s] * both;
        }
    }

    @Override
    public Histogram2D empty(int streams) {
        return new Histogram2D(xAxis, yAxis, streams);
    }
}
