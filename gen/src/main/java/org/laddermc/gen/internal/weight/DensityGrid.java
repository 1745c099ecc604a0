package org.laddermc.gen.internal.weight;

import java.util.List;
import org.laddermc.pdf.qcd.Kernel;

/** The nodes of a {@link DensityTable}: cubic interpolation in ln(x/(1−x)), linear in t = ln Q². */
public final class DensityGrid {
    private static final double X_STEP = 0.1;
    private static final double T_STEP = 0.1;

    /** The last node is near x = 0.9998; densities are taken as zero above it. */
    private static final double MAX_LOGIT = 8.5;

    private final double minX;
    private final double maxQ2;
    private final double minLogit;
    private final int xCount;
    private final double minT;
    private final double tStep;
    private final int tCount;

    /**
     * Where a point lies among the nodes.
     *
     * @param x the first of its four nodes in x, whose weights are w0 to w3
     * @param t the first of its two nodes in t
     * @param across the weight of the second
     */
    public record Stencil(int x, int t, float w0, float w1, float w2, float w3, float across) {}

    /** Covers x ≥ minX and a range of Q². */
    public DensityGrid(double minX, double minQ2, double maxQ2) {
        this.minX = minX;
        this.maxQ2 = maxQ2;
        xCount = (int) ((MAX_LOGIT - logit(minX)) / X_STEP) + 4;
        minLogit = MAX_LOGIT - (xCount - 1) * X_STEP;
        minT = Math.log(minQ2);
        double range = Math.max(Math.log(maxQ2) - minT, 1e-6);
        tCount = (int) (range / T_STEP) + 2;
        tStep = range / (tCount - 1);
    }

    private static double logit(double x) {
        return Math.log(x / (1 - x));
    }

    /** Returns the stencil of a point; t is ln Q². */
    public Stencil stencil(double x, double t) {
        double position = (logit(x) - minLogit) * (1 / X_STEP);
        int first = Math.max(0, Math.min((int) position - 1, xCount - 4));
        float u = (float) (position - first);
        float low = u * (u - 1);
        float high = (u - 2) * (u - 3);
        double inT = (t - minT) / tStep;
        int row = Math.min((int) inT, tCount - 2);
        return new Stencil(
                first,
                row,
                high * (1 - u) * (1f / 6),
                high * u * 0.5f,
                low * (3 - u) * 0.5f,
                low * (u - 2) * (1f / 6),
                (float) (inT - row));
    }

    /** Returns the matrix that takes x·f at the nodes to x·(g⊗f) at the nodes, for a sum g; of no term, no rows. */
    double[][] convolution(List<Kernel> kernels) {
        double[][] matrix = new double[kernels.isEmpty() ? 0 : xCount][xCount];
        double last = x(xCount - 1);
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (Kernel kernel : kernels) {
                kernel.terms(x(i), (x, weight) -> {
                    if (x <= last) {
                        Stencil at = stencil(x, minT);
                        // The weights are added as differences, so that rounding cannot spoil a plus distribution.
                        row[at.x] += weight * at.w0;
                        row[at.x + 1] += weight * (1.0 - at.w0 - at.w2 - at.w3);
                        row[at.x + 2] += weight * at.w2;
                        row[at.x + 3] += weight * at.w3;
                    }
                });
            }
        }
        return matrix;
    }

    double minX() {
        return minX;
    }

    double maxQ2() {
        return maxQ2;
    }

    int xCount() {
        return xCount;
    }

    int tCount() {
        return tCount;
    }

    double x(int node) {
        return 1 / (1 + Math.exp(-minLogit - node * X_STEP));
    }

    double q2(int node) {
        return Math.exp(minT + node * tStep);
    }
}
