package org.laddermc.gen.internal.ladder;

/**
 * For each of some cells, how a total is shared among {@link #BINS} bins. The shares are rounded up to 15-bit steps,
 * four to a word: a cell then fills one cache line, and fetching them from memory would cost more than all else in a
 * trial.
 */
final class PackedShares {
    static final int BINS = 32;

    private static final int STEPS = 1 << 15;
    private static final int WORDS = BINS / 4;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long FLAGS = ONES << 15;

    private final float[] totals;

    /** By cell, the step at which each bin starts. */
    private final long[] starts;

    /** Packs the amounts, which are by cell and bin. */
    PackedShares(double[][] amounts) {
        totals = new float[amounts.length];
        starts = new long[amounts.length * WORDS + 1];
        for (int cell = 0; cell < amounts.length; cell++) {
            double total = 0;
            for (double amount : amounts[cell]) {
                total += amount;
            }
            double step = total / (STEPS - BINS);
            totals[cell] = (float) (step * STEPS);
            long start = 0;
            for (int bin = 1; bin < BINS && total > 0; bin++) {
                start += (long) Math.ceil(amounts[cell][bin - 1] / step);
                starts[cell * WORDS + bin / 4] |= start << 16 * (bin % 4);
            }
        }
    }

    /** Returns the sum of a cell's rounded amounts. */
    double total(int cell) {
        return totals[cell];
    }

    /** Returns the bin that a uniform number picks, by counting the starts up to it, four at a time. */
    int pick(int cell, double uniform) {
        int step = (int) (uniform * STEPS);
        long flagged = step * ONES | FLAGS;
        long reached = 0;
        for (int word = 0; word < WORDS; word++) {
            reached |= (flagged - starts[cell * WORDS + word] & FLAGS) >>> word;
        }
        return Long.bitCount(reached) - 1;
    }

    /** Returns a bin's rounded amount. The last bin ends where the next cell starts, at 0. */
    double amount(int cell, int bin) {
        int at = cell * BINS + bin;
        return (start(at + 1) - start(at) & STEPS - 1) * (1.0 / STEPS) * totals[cell];
    }

    private int start(int index) {
        return (int) (starts[index >> 2] >>> 16 * (index & 3));
    }
}
