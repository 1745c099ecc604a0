package org.laddermc.histo.internal.yoda;

import java.util.Arrays;
import org.laddermc.histo.Binned;

/** Joins bins. */
final class Cells {
    private Cells() {}

    /** Adds a bin's sums to a cell. An open bin joins the underflow or overflow in this way. */
    static void add(Binned binned, int cell, int stream, double fills, double[] more) {
        double[] sums = binned.sums(cell, stream);
        Arrays.setAll(sums, m -> sums[m] + more[m]);
        binned.set(cell, stream, binned.entries(cell) + fills, sums);
    }
}
