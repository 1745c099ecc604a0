package org.laddermc.histo.fills;

/**
 * Adds three fills of one cell to its sums in one pass. Three fills and two moments are the most that the compiler of
 * Java 17 vectorises in a loop: with more it stops unrolling, and the loop takes twice as long.
 */
final class Triple {
    private final WeightRows weights;
    private final int[] events;
    private final double[] xs;
    private final double[] ys;
    private final double[] factors;

    /** Prepares for the fills that these arrays describe. */
    Triple(WeightRows weights, int[] events, double[] xs, double[] ys, double[] factors) {
        this.weights = weights;
        this.events = events;
        this.xs = xs;
        this.ys = ys;
        this.factors = factors;
    }

    /** Adds the fills at three places to a cell's sums, which are by moment and stream. */
    void add(int i, int j, int k, double[][] sums) {
        addWeights(i, j, k, sums[0], sums[1]);
        for (int moment = 2; moment + 1 < sums.length; moment += 2) {
            addMoments(i, j, k, moment == 2 ? xs : ys, sums[moment], sums[moment + 1]);
        }
        if (sums.length % 2 == 1) {
            addProduct(i, sums[sums.length - 1]);
            addProduct(j, sums[sums.length - 1]);
            addProduct(k, sums[sums.length - 1]);
        }
    }

    private void addWeights(int i, int j, int k, double[] sums, double[] squares) {
        double[] a = weights.of(events[i]);
        double[] b = weights.of(events[j]);
        double[] c = weights.of(events[k]);
        double factorA = factors[i];
        double factorB = factors[j];
        double factorC = factors[k];
        for (int s = 0; s < sums.length; s++) {
            double wa = a[s] * factorA;
            double wb = b[s] * factorB;
            double wc = c[s] * factorC;
            sums[s] = sums[s] + wa + wb + wc;
            squares[s] = squares[s] + wa * wa + wb * wb + wc * wc;
        }
    }

    private void addMoments(int i, int j, int k, double[] values, double[] sums, double[] squares) {
        double[] a = weights.of(events[i]);
        double[] b = weights.of(events[j]);
        double[] c = weights.of(events[k]);
        double onceA = FillValues.finite(factors[i] * values[i]);
        double onceB = FillValues.finite(factors[j] * values[j]);
        double onceC = FillValues.finite(factors[k] * values[k]);
        double twiceA = FillValues.finite(onceA * values[i]);
        double twiceB = FillValues.finite(onceB * values[j]);
        double twiceC = FillValues.finite(onceC * values[k]);
        for (int s = 0; s < sums.length; s++) {
            double wa = a[s];
            double wb = b[s];
            double wc = c[s];
            sums[s] = sums[s] + wa * onceA + wb * onceB + wc * onceC;
            squares[s] = squares[s] + wa * twiceA + wb * twiceB + wc * twiceC;
        }
    }

    private void addProduct(int fill, double[] sums) {
        double[] row = weights.of(events[fill]);
        double product = FillValues.finite(factors[fill] * xs[fill] * ys[fill]);
        for (int s = 0; s < sums.length; s++) {
            sums[s] += row[s] * product;
        }
    }
}
