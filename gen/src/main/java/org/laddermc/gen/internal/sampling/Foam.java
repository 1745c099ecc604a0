package org.laddermc.gen.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.laddermc.gen.process.RandomStream;

/**
 * An adaptive sampler in the style of FOAM (S. Jadach): the unit cube is cut into boxes, each with a ceiling on the
 * function, and the box that wastes most under its ceiling is cut again. Points are drawn under the ceilings. Ceilings
 * are estimates, but the weights are exact whatever they are. A built sampler can be shared between threads.
 *
 * <p>A function that is a sum may have a cube for each term. A point then needs only the term of its box.
 */
public final class Foam {
    /** Probes can miss an island of a small term, so none of its ceilings is below this share of the integral. */
    private static final double LEAST_CEILING = 3e-4;

    /** The points along the second axis from which a stretch of the first is found. */
    private static final int CROSSINGS = 6;

    private final int dimensions;

    /**
     * For each box its term and its weight, then its lower edge and width along each axis; flat, to stay in the
     * processor's cache.
     */
    private final double[] boxes;

    private final AliasTable choice;
    private final Stretch stretch;

    private record Box(int term, FoamCell cell) {}

    private Foam(int dimensions, Stretch stretch, List<Box> all, ToDoubleFunction<FoamCell> ceiling) {
        this.stretch = stretch;
        this.dimensions = dimensions;
        double[] volumes = new double[all.size()];
        Arrays.setAll(
                volumes,
                i -> ceiling.applyAsDouble(all.get(i).cell) * all.get(i).cell.volume());
        choice = new AliasTable(volumes);
        boxes = new double[all.size() * stride()];
        for (int i = 0; i < all.size(); i++) {
            boxes[i * stride()] = all.get(i).term;
            boxes[i * stride() + 1] = choice.total() / ceiling.applyAsDouble(all.get(i).cell);
            all.get(i).cell.copyTo(boxes, i * stride() + 2);
        }
    }

    private int stride() {
        return 2 + 2 * dimensions;
    }

    /** Adapts {@code cellCount} boxes to a function that is finite and not negative inside the unit cube. */
    public static Foam adapt(int dimensions, int cellCount, ToDoubleFunction<double[]> function, RandomStream random) {
        return new Foam(
                dimensions, Stretch.NONE, cut(dimensions, cellCount, List.of(function), random), FoamCell::ceiling);
    }

    /**
     * Adapts {@code cellCount} boxes in all to the terms of a sum on the unit square. The terms should vary alike along
     * the first axis, which is stretched so that they are flat and need few cuts there.
     *
     * @param sum the sum of the terms
     */
    public static Foam adapt(
            int cellCount,
            ToDoubleFunction<double[]> sum,
            List<ToDoubleFunction<double[]>> terms,
            RandomStream random) {
        Stretch stretch = Stretch.of(first -> {
            double total = 0;
            for (int i = 0; i < CROSSINGS; i++) {
                total += sum.applyAsDouble(new double[] {first, (i + 0.5) / CROSSINGS});
            }
            return total;
        });
        List<ToDoubleFunction<double[]>> stretched = new ArrayList<>();
        for (ToDoubleFunction<double[]> term : terms) {
            stretched.add(unit -> {
                double[] point = unit.clone();
                return stretch.apply(point) * term.applyAsDouble(point);
            });
        }
        List<Box> boxes = cut(2, cellCount, stretched, random);
        double least = LEAST_CEILING
                * boxes.stream()
                        .mapToDouble(box -> box.cell.ceiling() * box.cell.volume())
                        .sum();
        return new Foam(2, stretch, boxes, cell -> Math.max(cell.safeCeiling(), least));
    }

    private static List<Box> cut(
            int dimensions, int cellCount, List<ToDoubleFunction<double[]>> terms, RandomStream random) {
        PriorityQueue<Box> queue = new PriorityQueue<>((a, b) -> Double.compare(b.cell.waste(), a.cell.waste()));
        for (int term = 0; term < terms.size(); term++) {
            queue.add(new Box(term, FoamCell.cube(dimensions, terms.get(term), random)));
        }
        while (queue.size() < cellCount) {
            Box worst = queue.remove();
            for (FoamCell half : worst.cell.split(terms.get(worst.term), random)) {
                queue.add(new Box(worst.term, half));
            }
        }
        return List.copyOf(queue);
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
        return place(pick(random), random, point) * stretch.apply(point);
    }

    int dimensions() {
        return dimensions;
    }

    Stretch stretch() {
        return stretch;
    }

    /** Draws a box. */
    int pick(RandomStream random) {
        return choice.pick(random.uniform()) * stride();
    }

    /** Returns the term that a box samples. */
    int term(int box) {
        return (int) boxes[box];
    }

    /** Draws a point of a box, and returns its weight before the stretch. */
    double place(int box, RandomStream random, double[] point) {
        for (int d = 0; d < dimensions; d++) {
            point[d] = boxes[box + 2 + 2 * d] + boxes[box + 3 + 2 * d] * random.uniform();
        }
        return boxes[box + 1];
    }
}
