package org.laddermc.histo.fills;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.laddermc.histo.Axis;

/**
 * The fills of one histogram that wait to be summed. They are then taken cell by cell, so that a cell's sums come from
 * memory once. Within a cell they keep their order, and so give the same bits as fills that are summed at once.
 */
public final class Fills {
    private static final int ROOM = WeightRows.ROOM;

    /** The place of a fill of zeros, which ends each chain and pads its last {@link Triple}. */
    private static final int END = 0;

    private final BinGuide[] guides;
    private final int[] strides;
    private final WeightRows weights;
    /** For each cell, its first fill, while they are summed. */
    private final int[] firsts;

    private int[] events = new int[1];
    private double[] xs = new double[1];
    private double[] ys = new double[1];
    private double[] factors = new double[1];

    /** The place of the latest fill. */
    private int last = END;

    /** Starts without a fill. */
    public Fills(List<Axis> axes, WeightRows weights) {
        this.weights = weights;
        guides = axes.stream().map(BinGuide::new).toArray(BinGuide[]::new);
        strides = new int[guides.length];
        int cells = 1;
        for (int along = 0; along < strides.length; along++) {
            strides[along] = cells;
            cells *= axes.get(along).bins() + 2;
        }
        firsts = new int[cells];
    }

    /** Returns whether they must be summed before another is added. */
    public boolean full() {
        return last == ROOM;
    }

    /** Adds a fill with the weights of the latest event, times a factor. NaN is refused here, as an axis would. */
    public void add(double x, double y, double factor) {
        FillValues.checkPlace(x);
        FillValues.checkPlace(y);
        int place = ++last;
        if (place == events.length) {
            grow();
        }
        events[place] = weights.current();
        xs[place] = x;
        ys[place] = y;
        factors[place] = factor;
    }

    private void grow() {
        int length = Math.min(2 * events.length, ROOM + 1);
        events = Arrays.copyOf(events, length);
        xs = Arrays.copyOf(xs, length);
        ys = Arrays.copyOf(ys, length);
        factors = Arrays.copyOf(factors, length);
    }

    /**
     * Sums them, and starts afresh.
     *
     * @param entries the number of fills of each cell
     * @param sums gives a cell's sums, by moment and stream
     */
    public void moveTo(double[] entries, IntFunction<double[][]> sums) {
        int[] cells = cells();
        int[] nexts = new int[cells.length];
        for (int i = last; i > END; i--) {
            nexts[i] = firsts[cells[i]];
            firsts[cells[i]] = i;
            entries[cells[i]]++;
        }
        Triple triple = new Triple(weights, events, xs, ys, factors);
        for (int i = END + 1; i <= last; i++) {
            if (firsts[cells[i]] == i) {
                sum(i, nexts, triple, sums.apply(cells[i]));
                firsts[cells[i]] = END;
            }
        }
        last = END;
    }

    private int[] cells() {
        int[] cells = new int[last + 1];
        for (int along = 0; along < guides.length; along++) {
            BinGuide guide = guides[along];
            double[] values = along == 0 ? xs : ys;
            for (int i = END + 1; i < cells.length; i++) {
                cells[i] += strides[along] * guide.find(values[i]);
            }
        }
        return cells;
    }

    /** Adds a chain of fills to their cell's sums. */
    private static void sum(int first, int[] nexts, Triple triple, double[][] sums) {
        for (int i = first; i != END; i = nexts[nexts[nexts[i]]]) {
            triple.add(i, nexts[i], nexts[nexts[i]], sums);
        }
    }
}
