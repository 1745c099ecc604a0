package org.laddermc.pdf.evolution;

import org.laddermc.pdf.qcd.Quadrature;

/**
 * Points evenly spaced in y = ln(1/x) from x = 1, between which x·f is a polynomial through the six nearest.
 *
 * <p>A convolution then depends only on the distance between two points, so a splitting function is one row of weights.
 */
record Lattice(double step, int size) {
    private static final int STENCIL = 6;
    private static final Quadrature SMOOTH = new Quadrature(6);
    private static final Quadrature SINGULAR = new Quadrature(40);

    static Lattice reaching(double xMin, double step) {
        return new Lattice(step, (int) (-Math.log(xMin) / step) + STENCIL);
    }

    double x(int index) {
        return Math.exp(-step * index);
    }

    boolean covers(double x) {
        return firstNode((int) (-Math.log(x) / step)) + STENCIL <= size;
    }

    double interpolate(double[] values, double x) {
        double position = -Math.log(x) / step;
        int first = firstNode((int) position);
        double sum = 0;
        for (int node = 0; node < STENCIL; node++) {
            sum += lagrange(node, position - first) * values[first + node];
        }
        return sum;
    }

    /** Returns the weights w with which x·(P⊗f) at point i is the sum of w[k] times x·f at point i − k. */
    double[] weights(Splitting splitting) {
        double[] weights = new double[size + 2 * STENCIL];
        weights[0] = splitting.delta() + splitting.soft() * Math.log(1 - x(1));
        for (int cell = 0; firstNode(cell) < size; cell++) {
            Quadrature rule = cell == 0 ? SINGULAR : SMOOTH;
            int first = firstNode(cell);
            for (int i = 0; i < rule.size(); i++) {
                // The cube tames the logarithms of 1 − z in the first cell.
                double t = rule.node(i);
                double position = cell == 0 ? t * t * t : cell + t;
                double z = Math.exp(-step * position);
                double dz = z * step * rule.weight(i) * (cell == 0 ? 3 * t * t : 1);
                double term = dz * splitting.function().applyAsDouble(z);
                for (int node = 0; node < STENCIL; node++) {
                    weights[first + node] += term * lagrange(node, position - first);
                }
                if (cell == 0) {
                    weights[0] -= dz * splitting.soft() / (1 - z);
                }
            }
        }
        return weights;
    }

    /** Adds the convolution of a row of weights with some values to {@code sum}. */
    void convolve(double[] weights, double[] values, double[] sum) {
        for (int i = 0; i < size; i++) {
            double total = 0;
            for (int k = 0; k <= i; k++) {
                total += weights[k] * values[i - k];
            }
            sum[i] += total;
        }
    }

    private static int firstNode(int cell) {
        return Math.max(0, cell + 1 - STENCIL / 2);
    }

    private static double lagrange(int node, double position) {
        double product = 1;
        for (int other = 0; other < STENCIL; other++) {
            if (other != node) {
                product *= (position - other) / (node - other);
            }
        }
        return product;
    }
}
