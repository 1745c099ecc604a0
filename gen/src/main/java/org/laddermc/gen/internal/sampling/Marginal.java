package org.laddermc.gen.internal.sampling;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.process.RandomStream;

/**
 * A density on (0, 1) that is constant in each of some equal bins, and learns from weighted points as an axis of VEGAS
 * does (G. P. Lepage, J. Comput. Phys. 27 (1978) 192). It is immutable, and nowhere zero.
 */
public final class Marginal {
    private static final int BINS = 192;

    /** This share of the points is drawn uniformly, whatever has been learnt. */
    private static final double UNIFORM = 0.02;

    private final double[] densities;
    private final AliasTable choice;

    private Marginal(double[] shape) {
        double mean = Arrays.stream(shape).sum() / BINS;
        densities = Arrays.stream(shape)
                .map(value -> UNIFORM + (1 - UNIFORM) * value / mean)
                .toArray();
        choice = new AliasTable(densities);
    }

    /** Returns the density that follows a shape. */
    public static Marginal of(DoubleUnaryOperator shape) {
        double[] values = new double[BINS];
        Arrays.setAll(values, bin -> shape.applyAsDouble((bin + 0.5) / BINS));
        return new Marginal(values);
    }

    /** Draws a point. */
    public double draw(RandomStream random) {
        return (choice.pick(random.uniform()) + random.uniform()) * (1.0 / BINS);
    }

    /** Returns the density at a point, which is 0 outside (0, 1). */
    public double at(double point) {
        return point > 0 && point < 1 ? densities[(int) (point * BINS)] : 0;
    }

    /**
     * Returns a density under which weights would spread less.
     *
     * @param points some that were drawn from this one
     * @param squares the squares of their weights
     * @param blur the width over which each point is spread; the far wings keep a density from forgetting rare points
     * @param trust the share of the result that is learnt from them; the rest stays as it is
     */
    public Marginal learn(double[] points, double[] squares, double blur, double trust) {
        double[] sums = new double[BINS];
        for (int i = 0; i < points.length; i++) {
            sums[Math.min((int) (points[i] * BINS), BINS - 1)] += squares[i] * at(points[i]);
        }
        double[] best = new double[BINS];
        double[] kernel = new double[BINS];
        Arrays.setAll(kernel, distance -> Math.pow(1 + Math.pow(distance / (blur * BINS), 2), -2));
        for (int bin = 0; bin < BINS; bin++) {
            double kernels = 0;
            for (int other = 0; other < BINS; other++) {
                best[bin] += kernel[Math.abs(other - bin)] * sums[other];
                kernels += kernel[Math.abs(other - bin)];
            }
            best[bin] = Math.sqrt(best[bin] / kernels);
        }
        double mean = Arrays.stream(best).sum() / BINS;
        Arrays.setAll(best, bin -> trust * best[bin] / mean + (1 - trust) * (densities[bin] - UNIFORM));
        return new Marginal(best);
    }
}
