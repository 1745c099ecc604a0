package org.laddermc.gen.internal.sampling;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A map of (0, 1) onto itself, in linear steps, after which a function times the map's slope is nearly flat. */
final class Stretch {
    /** The map that changes nothing. */
    static final Stretch NONE = new Stretch(new double[] {1});

    private static final int STEPS = 512;

    /** This share of the interval is spread evenly over the steps, whatever the function. */
    private static final double EVEN = 0.02;

    /** The points that are mapped to the ends of the equal steps. */
    private final double[] knots;

    /** For each of as many equal parts of the interval, the step in which it begins. */
    private final short[] guide;

    /** Takes each step's share of the interval. */
    private Stretch(double[] shares) {
        knots = new double[shares.length + 1];
        guide = new short[shares.length + 1];
        for (int step = 0; step < shares.length; step++) {
            knots[step + 1] = step + 1 < shares.length ? knots[step] + shares[step] : 1;
            Arrays.fill(guide, (int) Math.ceil(knots[step] * shares.length), guide.length, (short) step);
        }
    }

    /** Returns the map for a function that is not negative. */
    static Stretch of(DoubleUnaryOperator function) {
        double[] values = new double[STEPS];
        Arrays.setAll(values, step -> function.applyAsDouble((step + 0.5) / STEPS));
        double sum = Arrays.stream(values).sum();
        Arrays.setAll(values, step -> EVEN / STEPS + (1 - EVEN) * values[step] / sum);
        return sum > 0 ? new Stretch(values) : NONE;
    }

    /** Maps a point's first coordinate, and returns the slope there. */
    double apply(double[] point) {
        int steps = knots.length - 1;
        int step = guide[(int) (point[0] * steps)];
        while (step + 1 < steps && knots[step + 1] < point[0]) {
            step++;
        }
        double slope = 1 / ((knots[step + 1] - knots[step]) * steps);
        point[0] = (double) step / steps + (point[0] - knots[step]) * slope;
        return slope;
    }
}
