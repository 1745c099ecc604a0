package org.laddermc.histo;

import java.util.Arrays;
import org.laddermc.histo.fills.FillValues;

/**
 * The bin edges along one direction. Bins are numbered from 1 and hold their lower edge; number 0 is the underflow
 * and {@code bins() + 1} the overflow.
 */
public final class Axis {
    private final double[] edges;

    private Axis(double[] edges) {
        if (edges.length < 2) {
            throw new IllegalArgumentException("an axis needs at least two bin edges");
        }
        for (int i = 0; i < edges.length; i++) {
            if (!Double.isFinite(edges[i])) {
                throw new IllegalArgumentException("a bin edge is " + edges[i]);
            }
            if (i > 0 && edges[i] <= edges[i - 1]) {
                throw new IllegalArgumentException("bin edges must rise, but " + edges[i] + " follows " + edges[i - 1]);
            }
        }
        this.edges = edges;
    }

    /** Returns the axis with these edges, which must be finite and rise. */
    public static Axis of(double... edges) {
        return new Axis(edges.clone());
    }

    /** Returns an axis of bins of equal width. */
    public static Axis linear(int bins, double low, double high) {
        double[] edges = room(bins, low, high);
        for (int i = 1; i < bins; i++) {
            edges[i] = (low * (bins - i) + high * i) / bins;
        }
        return new Axis(edges);
    }

    /** Returns an axis of bins of equal width in the logarithm; {@code low} must be positive. */
    public static Axis logarithmic(int bins, double low, double high) {
        if (!(low > 0)) {
            throw new IllegalArgumentException("a logarithmic axis must start above 0, not at " + low);
        }
        double[] edges = room(bins, low, high);
        for (int i = 1; i < bins; i++) {
            // StrictMath gives the same edges on every machine, so that their runs can be merged.
            edges[i] = low * StrictMath.pow(high / low, (double) i / bins);
        }
        return new Axis(edges);
    }

    private static double[] room(int bins, double low, double high) {
        if (bins < 1) {
            throw new IllegalArgumentException("an axis needs at least one bin, not " + bins);
        }
        double[] edges = new double[bins + 1];
        edges[0] = low;
        edges[bins] = high;
        return edges;
    }

    /** Returns the number of bins, without the underflow and the overflow. */
    public int bins() {
        return edges.length - 1;
    }

    /** Returns a copy of the edges. */
    public double[] edges() {
        return edges.clone();
    }

    /** Returns the lower edge of a bin, from 1 to {@code bins()}. */
    public double low(int bin) {
        return edges[bin - 1];
    }

    /** Returns the upper edge of a bin, from 1 to {@code bins()}. */
    public double high(int bin) {
        return edges[bin];
    }

    /** Returns the number of the bin that holds {@code x}. Infinities go to the outer bins; NaN is refused. */
    public int find(double x) {
        FillValues.checkPlace(x);
        // Bisection by the sign bit, since the processor cannot predict jumps here. Adding 0.0 turns -0.0 into 0.0.
        int base = 0;
        for (int size = edges.length; size > 1; size -= size >>> 1) {
            int half = size >>> 1;
            base += half & ~(int) (Double.doubleToRawLongBits(x - edges[base + half] + 0.0) >> 63);
        }
        return x >= edges[base] ? base + 1 : base;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Axis axis && Arrays.equals(edges, axis.edges);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }

    @Override
    public String toString() {
        return bins() + " bins from " + edges[0] + " to " + edges[bins()];
    }
}
