package org.laddermc.gen.internal.ladder;

/**
 * Lays a {@link BoundsColumn} out in one array of words, and reads it there. Fetching it from memory would else cost
 * more than all else in a trial.
 *
 * <p>First come two words for each cell in t: its mean number of trials, and the steps at which its four groups of bins
 * start. Then each edge in s has a word, with the bend of the bin above it. Last, by cell, stand the steps at which the
 * bins start. The bins' shares of a cell are rounded up to 15-bit steps, four to a word.
 */
record PackedBounds(int cells) {
    static final int BINS = 32;

    /** The first bins are those of the splitting that emits a gluon. The rest emit a quark. */
    static final int GLUON_BINS = 19;

    /** Each splitting has one edge more than bins. */
    static final int EDGES = BINS + 2;

    private static final int STEPS = 1 << 15;
    private static final int GROUP = BINS / 4;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long FLAGS = ONES << 15;

    /** Packs a column. The bends are by bin, and the mean numbers of trials by cell and bin. */
    long[] pack(float[] edges, float[] bends, double[][] amounts) {
        long[] column = new long[startsAt(cells) + 1];
        for (int edge = 0; edge < EDGES; edge++) {
            column[2 * cells + edge] = Float.floatToRawIntBits(edges[edge]);
        }
        for (int bin = 0; bin < BINS; bin++) {
            column[2 * cells + edge(bin)] |= (long) Float.floatToRawIntBits(bends[bin]) << 32;
        }
        for (int cell = 0; cell < cells; cell++) {
            double total = 0;
            for (double amount : amounts[cell]) {
                total += amount;
            }
            double step = total / (STEPS - BINS);
            column[2 * cell] = Double.doubleToRawLongBits(step * STEPS);
            long start = 0;
            for (int bin = 1; bin < BINS && total > 0; bin++) {
                start += (long) Math.ceil(amounts[cell][bin - 1] / step);
                column[startsAt(cell) + bin / 4] |= start << 16 * (bin % 4);
                column[2 * cell + 1] |= bin % GROUP == 0 ? start << 16 * (bin / GROUP) : 0;
            }
        }
        return column;
    }

    /** Returns the place of a bin's lower edge. */
    static int edge(int bin) {
        return bin + ((GLUON_BINS - 1 - bin) >>> 31);
    }

    private int startsAt(int cell) {
        return 2 * cells + EDGES + cell * (BINS / 4);
    }

    /** Returns the mean number of trials in a cell. */
    static double trials(long[] column, int cell) {
        return Double.longBitsToDouble(column[2 * cell]);
    }

    /** Returns the bin that a uniform number picks, by counting the starts up to it, four at a time. */
    int bin(long[] column, int cell, double uniform) {
        int step = (int) (uniform * STEPS);
        long flagged = step * ONES | FLAGS;
        int group = Long.bitCount((flagged - column[2 * cell + 1]) & FLAGS) - 1;
        int at = startsAt(cell) + 2 * group;
        return group * GROUP
                + Long.bitCount((flagged - column[at]) & FLAGS)
                + Long.bitCount((flagged - column[at + 1]) & FLAGS)
                - 1;
    }

    /** Returns a bin's mean number of trials. The last bin ends where the next cell starts, at 0. */
    double trials(long[] column, int cell, int bin) {
        int first = 4 * startsAt(cell) + bin;
        return ((start(column, first + 1) - start(column, first)) & (STEPS - 1)) * (1.0 / STEPS) * trials(column, cell);
    }

    private static int start(long[] column, int index) {
        return (int) (column[index >> 2] >>> 16 * (index & 3));
    }

    /** Returns the s of an edge. */
    double s(long[] column, int edge) {
        return Float.intBitsToFloat((int) column[2 * cells + edge]);
    }

    /** Returns the bend of the bin above an edge. */
    double bend(long[] column, int edge) {
        return Float.intBitsToFloat((int) (column[2 * cells + edge] >>> 32));
    }
}
