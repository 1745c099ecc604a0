package org.laddermc.gen.internal.sampling;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.laddermc.gen.process.RandomStream;

/**
 * An adaptive sampler in the style of FOAM (S. Jadach): the unit cube is cut into boxes, each with a ceiling on the
 * function, and the box that wastes most under its ceiling is cut again. Points are drawn under the ceilings. Ceilings
 * are estimates, but the weights are exact whatever they are. A built sampler can be shared between threads.
 */
public final class Foam {
    private final int dimensions;

    /**
     * For each box its ceiling, then its lower edge and width along each axis; flat, to stay in the processor's cache.
     */
    private final double[] boxes;

    private final AliasTable choice;

    private Foam(int dimensions, FoamCell[] cells) {
        this.dimensions = dimensions;
        boxes = new double[cells.length * (1 + 2 * dimensions)];
        double[] weights = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            weights[i] = cells[i].ceiling() * cells[i].volume();
            cells[i].copyTo(boxes, i * (1 + 2 * dimensions));
        }
        choice = new AliasTable(weights);
    }

    /** Adapts {@code cellCount} boxes to a function that is finite and not negative inside the unit cube. */
    public static Foam adapt(int dimensions, int cellCount, ToDoubleFunction<double[]> function, RandomStream random) {
        PriorityQueue<FoamCell> queue =
                new PriorityQueue<>(Comparator.comparingDouble(FoamCell::waste).reversed());
        queue.add(FoamCell.cube(dimensions, function, random));
        while (queue.size() < cellCount) {
            queue.addAll(queue.remove().split(function, random));
        }
        return new Foam(dimensions, queue.toArray(FoamCell[]::new));
    }

    /**
     * Returns the volume under the ceilings. The function times a point's weight stays below it wherever the ceiling
     * holds. It is 0 if the function was found to vanish everywhere; nothing can then be sampled.
     */
    public double bound() {
        return choice.total();
    }

    /** Draws a point and returns its weight: the mean of the function times this weight is the integral. */
    public double sample(RandomStream random, double[] point) {
        int at = choice.pick(random.uniform()) * (1 + 2 * dimensions);
        for (int d = 0; d < dimensions; d++) {
            point[d] = boxes[at + 1 + 2 * d] + boxes[at + 2 + 2 * d] * random.uniform();
        }
        return choice.total() / boxes[at];
    }
}
