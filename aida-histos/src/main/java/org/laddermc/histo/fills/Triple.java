package org.laddermc.histo.fills;

/**
 * Three fills of one cell, which are added to its sums in one pass. Three fills and two moments are the most that the
 * compiler of Java 17 vectorises in a loop: with more it stops unrolling, and the loop takes twice as long.
 */
final class Triple {
    private static final int SIZE = 3;

    private final double[] zeros;
    private final double[][] weights = new double[SIZE][];
    private final double[] factors = new double[SIZE];
    private final double[] xs = new double[SIZE];
    private final double[] ys = new double[SIZE];
    private int count;

    Triple(int streams) {
        zeros = new double[streams];
    }

    /** Takes in a fill, and returns whether that makes three. */
    boolean put(double[] row, double x, double y, double factor) {
        weights[count] = row;
        xs[count] = x;
        ys[count] = y;
        factors[count] = factor;
        return ++count == SIZE;
    }

    /** Adds its one to three fills to a cell's sums, which are by moment and stream, and starts afresh. */
    void moveTo(double[][] sums) {
        while (count < SIZE) {
            put(zeros, 0, 0, 0);
        }
        count = 0;
        addWeights(sums[0], sums[1]);
        for (int moment = 2; moment + 1 < sums.length; moment += 2) {
            addMoments(moment == 2 ? xs : ys, sums[moment], sums[moment + 1]);
        }
        if (sums.length % 2 == 1) {
            addProducts(sums[sums.length - 1]);
        }
    }

    private void addWeights(double[] sums, double[] squares) {
        double[] a = weights[0];
        double[] b = weights[1];
        double[] c = weights[2];
        double factorA = factors[0];
        double factorB = factors[1];
        double factorC = factors[2];
        for (int s = 0; s < sums.length; s++) {
            double wa = a[s] * factorA;
            double wb = b[s] * factorB;
            double wc = c[s] * factorC;
            sums[s] = sums[s] + wa + wb + wc;
            squares[s] = squares[s] + wa * wa + wb * wb + wc * wc;
        }
    }

    private void addMoments(double[] values, double[] sums, double[] squares) {
        double[] a = weights[0];
        double[] b = weights[1];
        double[] c = weights[2];
        double onceA = FillValues.finite(factors[0] * values[0]);
        double onceB = FillValues.finite(factors[1] * values[1]);
        double onceC = FillValues.finite(factors[2] * values[2]);
        double twiceA = FillValues.finite(onceA * values[0]);
        double twiceB = FillValues.finite(onceB * values[1]);
        double twiceC = FillValues.finite(onceC * values[2]);
        for (int s = 0; s < sums.length; s++) {
            double wa = a[s];
            double wb = b[s];
            double wc = c[s];
            sums[s] = sums[s] + wa * onceA + wb * onceB + wc * onceC;
            squares[s] = squares[s] + wa * twiceA + wb * twiceB + wc * twiceC;
        }
    }

    private void addProducts(double[] sums) {
        for (int fill = 0; fill < SIZE; fill++) {
            double[] row = weights[fill];
            double product = FillValues.finite(factors[fill] * xs[fill] * ys[fill]);
            for (int s = 0; s < sums.length; s++) {
                sums[s] += row[s] * product;
            }
        }
    }
}
