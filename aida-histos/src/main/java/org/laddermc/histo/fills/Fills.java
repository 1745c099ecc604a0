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
    private static final int ROOM = 1024;
    private static final int END = -1;

    private final BinGuide[] guides;
    private final int[] strides;
    private final WeightRows weights;
    private final Triple triple;
    /** For each cell, its first fill, while they are summed. */
    private final int[] firsts;

    private int[] events = new int[1];
    /** The x, y and factor of each fill. */
    private double[] values = new double[3];

    private int size;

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
        triple = new Triple(weights.streams());
        firsts = new int[cells];
        Arrays.fill(firsts, END);
    }

    /** Returns whether they must be summed before another is added. */
    public boolean full() {
        return size == ROOM;
    }

    /** Adds a fill with the weights of the latest event, times a factor. NaN is refused here, as an axis would. */
    public void add(double x, double y, double factor) {
        FillValues.checkPlace(x);
        FillValues.checkPlace(y);
        if (size == events.length) {
            events = Arrays.copyOf(events, 2 * events.length);
            values = Arrays.copyOf(values, 2 * values.length);
        }
        events[size] = weights.current();
        values[3 * size] = x;
        values[3 * size + 1] = y;
        values[3 * size + 2] = factor;
        size++;
    }

    /**
     * Sums them, and starts afresh.
     *
     * @param entries the number of fills of each cell
     * @param sums gives a cell's sums, by moment and stream
     */
    public void moveTo(double[] entries, IntFunction<double[][]> sums) {
        int[] cells = cells();
        int[] nexts = new int[size];
        for (int i = size - 1; i >= 0; i--) {
            nexts[i] = firsts[cells[i]];
            firsts[cells[i]] = i;
        }
        for (int cell : cells) {
            if (firsts[cell] != END) {
                entries[cell] += sum(firsts[cell], nexts, sums.apply(cell));
                firsts[cell] = END;
            }
        }
        size = 0;
    }

    private int[] cells() {
        int[] cells = new int[size];
        for (int along = 0; along < guides.length; along++) {
            BinGuide guide = guides[along];
            for (int i = 0; i < cells.length; i++) {
                cells[i] += strides[along] * guide.find(values[3 * i + along]);
            }
        }
        return cells;
    }

    /** Adds a chain of fills to their cell's sums, and returns how many they are. */
    private int sum(int first, int[] nexts, double[][] sums) {
        int count = 0;
        for (int i = first; i != END; i = nexts[i]) {
            count++;
            boolean three = triple.put(weights.of(events[i]), values[3 * i], values[3 * i + 1], values[3 * i + 2]);
            if (three || nexts[i] == END) {
                triple.moveTo(sums);
            }
        }
        return count;
    }
}
