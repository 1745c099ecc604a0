package org.laddermc.gen.internal.ladder;

/**
 * Lays a {@link BoundsColumn} out in one array of words, and reads it there. Fetching it from memory would else cost
 * more than all else in a trial.
 *
 * <p>The cells in t share the column's trials, and a cell's bins share the cell's. Shares are rounded up to 15-bit
 * steps, and the steps at which they start stand four to a word. One is found with no jump, by counting the starts up
 * to a step: first those of the groups of eight, and then those within the group.
 *
 * <p>The first word has the steps per trial, and the next ones the starts of the groups of cells and of the cells. Then
 * each cell has two: its start and its size, and the starts of its groups of bins. Then each edge in s has one, with
 * the bend of the bin above it. Last, by cell, stand the starts of the bins.
 */
final class PackedBounds {
    static final int BINS = 32;

    /** The first bins are those of the splitting that emits a gluon. The rest emit a quark. */
    static final int GLUON_BINS = 19;

    /** Each splitting has one edge more than bins. */
    static final int EDGES = BINS + 2;

    static final int STEPS = 1 << 15;

    private static final int GROUP = 8;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long FLAGS = ONES << 15;

    private final int cells;
    private final int cellStartsAt;
    private final int cellsAt;
    private final int edgesAt;
    private final int binStartsAt;

    PackedBounds(int cells) {
        this.cells = cells;
        int groups = (cells + GROUP - 1) / GROUP;
        cellStartsAt = 1 + (groups + 3) / 4;
        cellsAt = cellStartsAt + 2 * groups;
        edgesAt = cellsAt + 2 * cells;
        binStartsAt = edgesAt + EDGES;
    }

    /**
     * Packs a column.
     *
     * @param bends by bin
     * @param amounts the mean numbers of trials, by cell and bin
     * @param firstCell the cells below it get no trials
     */
    long[] pack(float[] edges, float[] bends, double[][] amounts, int firstCell) {
        long[] column = new long[binStartsAt + cells * (BINS / 4) + 1];
        for (int edge = 0; edge < EDGES; edge++) {
            column[edgesAt + edge] = Float.floatToRawIntBits(edges[edge]);
        }
        for (int bin = 0; bin < BINS; bin++) {
            column[edgesAt + edge(bin)] |= (long) Float.floatToRawIntBits(bends[bin]) << 32;
        }
        double[] totals = new double[cells];
        for (int cell = firstCell; cell < cells; cell++) {
            totals[cell] = STEPS * step(amounts[cell]);
        }
        double step = step(totals);
        column[0] = Double.doubleToRawLongBits(1 / step);
        int[] starts = starts(totals, firstCell, step);
        put(starts, GROUP, column, 1, cellStartsAt);
        put(starts, 1, column, cellStartsAt, cellsAt);
        for (int cell = firstCell; cell < cells; cell++) {
            int size = starts[cell + 1] - starts[cell];
            int at = cellsAt + 2 * cell;
            int[] bins = starts(amounts[cell], 0, size * step / STEPS);
            column[at] = starts[cell] | (long) size << 32;
            put(bins, GROUP, column, at + 1, at + 2);
            put(bins, 1, column, binStartsAt(cell), binStartsAt(cell + 1));
        }
        return column;
    }

    /** Returns the amount for a step, with which all shares fit once they are rounded up. */
    private static double step(double[] amounts) {
        double total = Float.MIN_NORMAL;
        for (double amount : amounts) {
            total += amount;
        }
        return total / (STEPS - amounts.length - 1);
    }

    /** Returns the step at which each share starts, and the end of the last. None from {@code first} on is empty. */
    private static int[] starts(double[] amounts, int first, double step) {
        int[] starts = new int[amounts.length + 1];
        for (int i = first; i < amounts.length; i++) {
            starts[i + 1] = starts[i] + (int) (amounts[i] / step) + 1;
        }
        return starts;
    }

    /** Fills some words with every {@code stride}th start, and their rest with starts that no step reaches. */
    private static void put(int[] starts, int stride, long[] column, int from, int to) {
        for (int i = 0; i < 4 * (to - from); i++) {
            long start = i * stride < starts.length - 1 ? starts[i * stride] : STEPS;
            column[from + i / 4] |= start << 16 * (i % 4);
        }
    }

    /** Returns the place of a bin's lower edge. */
    static int edge(int bin) {
        return bin + emitsQuark(bin);
    }

    /** Returns 1 for a bin of the splitting that emits a quark, and else 0. */
    static int emitsQuark(int bin) {
        return (GLUON_BINS - 1 - bin) >>> 31;
    }

    private int binStartsAt(int cell) {
        return binStartsAt + cell * (BINS / 4);
    }

    /** Returns the number of the cells' steps in which one trial is expected. */
    static double stepsPerTrial(long[] column) {
        return Double.longBitsToDouble(column[0]);
    }

    /** Returns the step at which a cell starts. */
    int start(long[] column, int cell) {
        return (int) column[cellsAt + 2 * cell];
    }

    /** Returns the number of a cell's steps. */
    int size(long[] column, int cell) {
        return (int) (column[cellsAt + 2 * cell] >>> 32);
    }

    /** Returns the cell that has a step. */
    int cell(long[] column, int step) {
        long flagged = step * ONES | FLAGS;
        int group = reached(flagged, column[1]) - 1;
        for (int at = 2; at < cellStartsAt; at++) {
            group += reached(flagged, column[at]);
        }
        return within(group, flagged, column, cellStartsAt);
    }

    /** Returns the bin of a cell that has a step. */
    int bin(long[] column, int cell, int step) {
        long flagged = step * ONES | FLAGS;
        return within(reached(flagged, column[cellsAt + 2 * cell + 1]) - 1, flagged, column, binStartsAt(cell));
    }

    private static int within(int group, long flagged, long[] column, int startsAt) {
        int at = startsAt + 2 * group;
        return group * GROUP + reached(flagged, column[at]) + reached(flagged, column[at + 1]) - 1;
    }

    /** Counts a word's starts up to a step, which is given four times over with its top bit set. */
    private static int reached(long flagged, long starts) {
        return Long.bitCount((flagged - starts) & FLAGS);
    }

    /** Returns a bin's share of the cells' steps. The last bin ends where the next cell's first starts, at 0. */
    double steps(long[] column, int cell, int bin) {
        int first = 4 * binStartsAt(cell) + bin;
        int share = (unpack(column, first + 1) - unpack(column, first)) & (STEPS - 1);
        return share * size(column, cell) * (1.0 / STEPS);
    }

    private static int unpack(long[] column, int index) {
        return (int) (column[index >> 2] >>> 16 * (index & 3));
    }

    /** Returns the s of an edge. */
    double s(long[] column, int edge) {
        return Float.intBitsToFloat((int) column[edgesAt + edge]);
    }

    /** Returns the bend of the bin above an edge. */
    double bend(long[] column, int edge) {
        return Float.intBitsToFloat((int) (column[edgesAt + edge] >>> 32));
    }
}
