package org.laddermc.gen.internal.sampling;

import org.laddermc.gen.process.RandomStream;

/** One thread's points from a {@link Foam}, drawn some at a time so that their boxes come from memory together. */
public final class FoamPoints {
    private static final int AHEAD = 32;

    private final Foam foam;
    private final RandomStream random;
    private final int[] boxes = new int[AHEAD];
    private final double[] weights = new double[AHEAD];
    private final double[][] points;
    private int at = AHEAD - 1;

    /** Prepares to draw from a stream. */
    public FoamPoints(Foam foam, RandomStream random) {
        this.foam = foam;
        this.random = random;
        points = new double[AHEAD][foam.dimensions()];
    }

    /** Returns the next point, which holds until the next call. */
    public double[] next() {
        if (++at == AHEAD) {
            draw();
            at = 0;
        }
        return points[at];
    }

    private void draw() {
        for (int i = 0; i < AHEAD; i++) {
            boxes[i] = foam.pick(random);
        }
        for (int i = 0; i < AHEAD; i++) {
            weights[i] = foam.place(boxes[i], random, points[i]);
        }
        for (int i = 0; i < AHEAD; i++) {
            weights[i] *= foam.stretch().apply(points[i]);
        }
    }

    /** Returns its weight: the mean of its term times this weight is the integral of the sum. */
    public double weight() {
        return weights[at];
    }

    /** Returns the term that it samples. */
    public int term() {
        return foam.term(boxes[at]);
    }
}
