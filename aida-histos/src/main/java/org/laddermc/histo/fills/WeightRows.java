package org.laddermc.histo.fills;

/** The weights of the events whose {@link Fills} are waiting, with a row for each event. For one thread. */
public final class WeightRows {
    /** This many rows of some sixty weights stay in the processor's cache, beside their fills. */
    static final int ROOM = 340;

    /** The first is of zeros, for fills outside any event. */
    private final double[][] rows = new double[ROOM + 1][];

    private int current;

    /** Makes room for events that have this many weights. */
    public WeightRows(int streams) {
        rows[0] = new double[streams];
    }

    /** Returns the number of weights in a row. */
    public int streams() {
        return rows[0].length;
    }

    /** Returns whether the fills must be summed, and this cleared, before the next event. */
    public boolean full() {
        return current == ROOM;
    }

    /** Starts an event, and returns its row for the caller to write. */
    public double[] next() {
        if (rows[++current] == null) {
            rows[current] = new double[streams()];
        }
        return rows[current];
    }

    /** Frees all rows. No fill may be waiting. */
    public void clear() {
        current = 0;
    }

    int current() {
        return current;
    }

    double[] of(int event) {
        return rows[event];
    }
}
