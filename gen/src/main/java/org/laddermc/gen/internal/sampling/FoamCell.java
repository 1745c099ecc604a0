package org.laddermc.gen.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.laddermc.gen.process.RandomStream;

/** A box of a {@link Foam}: what probing the function there has shown, and where the box is best cut. */
final class FoamCell {
    private static final int SLICES = 8;
    private static final int PROBES_PER_DIMENSION = 16;

    /** Probes can miss a corner of the function's support, so a box keeps this share of its parent's ceiling. */
    private static final double INHERITED = 0.01;

    /** Corners are probed this far inside, as a function may vanish or diverge on the cube's faces. */
    private static final double INSET = 1e-3;

    private static final double ROOM = 0.5;

    private final double[] low;
    private final double[] width;
    private final double[] sliceMaxima;
    private final double ceiling;
    private final double waste;

    private FoamCell(
            double[] low, double[] width, double least, ToDoubleFunction<double[]> function, RandomStream random) {
        this.low = low;
        this.width = width;
        int dimensions = low.length;
        sliceMaxima = new double[dimensions * SLICES];
        double[] inside = new double[dimensions];
        double[] point = new double[dimensions];
        int corners = 1 << dimensions;
        int probes = PROBES_PER_DIMENSION * dimensions;
        double sum = 0;
        double max = least;
        for (int probe = -corners; probe < probes; probe++) {
            for (int d = 0; d < dimensions; d++) {
                inside[d] = probe < 0 ? ((probe >> d & 1) == 0 ? INSET : 1 - INSET) : random.uniform();
                if (probe >= 0 && probe % dimensions == d) {
                    inside[d] = (probe / dimensions % SLICES + inside[d]) / SLICES;
                }
                point[d] = low[d] + width[d] * inside[d];
            }
            double value = function.applyAsDouble(point);
            sum += probe < 0 ? 0 : value;
            max = Math.max(max, value);
            for (int d = 0; d < dimensions; d++) {
                int slice = d * SLICES + Math.min((int) (inside[d] * SLICES), SLICES - 1);
                sliceMaxima[slice] = Math.max(sliceMaxima[slice], value);
            }
        }
        ceiling = max;
        waste = (max - sum / probes) * volume();
    }

    static FoamCell cube(int dimensions, ToDoubleFunction<double[]> function, RandomStream random) {
        double[] width = new double[dimensions];
        Arrays.fill(width, 1);
        return new FoamCell(new double[dimensions], width, 0, function, random);
    }

    /** Cuts the box where that lowers the volume under the two ceilings most. */
    List<FoamCell> split(ToDoubleFunction<double[]> function, RandomStream random) {
        int axis = 0;
        int cut = SLICES / 2;
        double best = Double.POSITIVE_INFINITY;
        for (int d = 0; d < low.length; d++) {
            for (int at = 1; at < SLICES; at++) {
                double cost = at * maximum(d, 0, at) + (SLICES - at) * maximum(d, at, SLICES);
                if (cost < best) {
                    best = cost;
                    axis = d;
                    cut = at;
                }
            }
        }
        double[] firstWidth = width.clone();
        double[] secondWidth = width.clone();
        double[] secondLow = low.clone();
        firstWidth[axis] *= (double) cut / SLICES;
        secondWidth[axis] -= firstWidth[axis];
        secondLow[axis] += firstWidth[axis];
        return List.of(
                new FoamCell(low, firstWidth, INHERITED * ceiling, function, random),
                new FoamCell(secondLow, secondWidth, INHERITED * ceiling, function, random));
    }

    private double maximum(int dimension, int from, int to) {
        double max = 0;
        for (int slice = from; slice < to; slice++) {
            max = Math.max(max, sliceMaxima[dimension * SLICES + slice]);
        }
        return max;
    }

    void copyTo(double[] boxes, int at) {
        for (int d = 0; d < low.length; d++) {
            boxes[at + 2 * d] = low[d];
            boxes[at + 1 + 2 * d] = width[d];
        }
    }

    double volume() {
        double volume = 1;
        for (double side : width) {
            volume *= side;
        }
        return volume;
    }

    double ceiling() {
        return ceiling;
    }

    /** Returns the ceiling with room for what the probes missed, which is more where the function is far from flat. */
    double safeCeiling() {
        double empty = ceiling > 0 ? waste / (ceiling * volume()) : 0;
        return ceiling * (1 + ROOM * empty * empty);
    }

    double waste() {
        return waste;
    }
}
