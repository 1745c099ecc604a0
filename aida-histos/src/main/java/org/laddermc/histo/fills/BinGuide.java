package org.laddermc.histo.fills;

import java.util.Arrays;
import org.laddermc.histo.Axis;

/**
 * Finds an axis' bins without a search. The leading bits of a value's distance from an origin never fall as the value
 * rises, so a table by those bits gives the lowest bin that it can be in, and one comparison nearly always settles it.
 */
final class BinGuide {
    private static final int SLOTS_PER_BIN = 8;

    private final Axis axis;
    /** The upper edge of each bin, the overflow's included. */
    private final double[] highs;

    private final double origin;
    private final long lowestBits;
    private final int shift;
    private final int[] lowestBins;

    BinGuide(Axis axis) {
        this.axis = axis;
        int bins = axis.bins();
        highs = Arrays.copyOf(axis.edges(), bins + 2);
        highs[bins + 1] = Double.POSITIVE_INFINITY;
        origin = highs[0] - (highs[1] - highs[0]);
        lowestBits = bits(highs[0]);
        long range = bits(highs[bins]) - lowestBits;
        shift = Long.SIZE - Long.numberOfLeadingZeros(range / ((long) SLOTS_PER_BIN * bins));
        lowestBins = new int[(int) (range >> shift) + 1];
        int bin = 0;
        for (int slot = 0; slot < lowestBins.length; slot++) {
            while (slot(highs[bin]) < slot) {
                bin++;
            }
            lowestBins[slot] = bin;
        }
    }

    /** Returns {@link Axis#find} of a value that is not NaN. */
    int find(double x) {
        if (!(x >= highs[0] && x < highs[highs.length - 2])) {
            return x < highs[0] ? 0 : highs.length - 1;
        }
        int bin = lowestBins[slot(x)];
        // The sign bit spares a jump that the processor could not predict. Adding 0.0 turns -0.0 into 0.0.
        bin += 1 + (int) (Double.doubleToRawLongBits(x - highs[bin] + 0.0) >> 63);
        return x < highs[bin] ? bin : axis.find(x);
    }

    private int slot(double x) {
        return (int) ((bits(x) - lowestBits) >> shift);
    }

    private long bits(double x) {
        return Double.doubleToRawLongBits(x - origin);
    }
}
