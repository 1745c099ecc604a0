package org.laddermc.analysis;

import java.util.Arrays;
import org.laddermc.histo.Binned;

/** Copies of sums, as they would be with other weights. */
final class Reweighted {
    /** The place of Σw² among a cell's sums. */
    private static final int SQUARES = 1;

    private Reweighted() {}

    /** Returns the sums with each stream's weights multiplied by its factor. */
    static <T extends Binned> T scaled(T sums, T empty, double[] factors) {
        for (int cell = 0; cell < sums.cells(); cell++) {
            for (int stream = 0; stream < factors.length && sums.entries(cell) > 0; stream++) {
                double[] moments = sums.sums(cell, stream);
                double factor = factors[stream];
                Arrays.setAll(moments, m -> moments[m] * (m == SQUARES ? factor * factor : factor));
                empty.set(cell, stream, sums.entries(cell), moments);
            }
        }
        return empty;
    }

    /** Adds the fills of an event group. Those that share a cell count as one, of their total weight. */
    static void addAsOne(Binned fills, Binned total) {
        for (int cell = 0; cell < fills.cells(); cell++) {
            for (int stream = 0; stream < fills.streams() && fills.entries(cell) > 0; stream++) {
                double[] more = fills.sums(cell, stream);
                more[SQUARES] = more[0] * more[0];
                double[] moments = total.sums(cell, stream);
                Arrays.setAll(moments, m -> moments[m] + more[m]);
                total.set(cell, stream, total.entries(cell) + 1, moments);
            }
        }
    }
}
