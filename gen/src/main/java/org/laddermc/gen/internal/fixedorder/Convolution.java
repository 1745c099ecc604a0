package org.laddermc.gen.internal.fixedorder;

import java.util.function.DoubleUnaryOperator;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * The integral of C(z)·g(z) from x to 1, as a sum over points that do not depend on the coefficient function C, so that
 * one costly g serves several of them. Point 0 is z = 1.
 */
public final class Convolution {
    private static final Quadrature RULE = new Quadrature(40);

    private final double x;
    private final double[] z = new double[RULE.size() + 1];
    private final double[] dz = new double[RULE.size() + 1];

    /** Places the points for the lower limit {@code x}, which lies strictly between 0 and 1. */
    public Convolution(double x) {
        this.x = x;
        z[0] = 1;
        double range = -Math.log(x);
        for (int i = 1; i < z.length; i++) {
            // −ln z grows as t³, which smooths the logarithms of 1 − z. The points stay distinct from 1.
            double t = RULE.node(i - 1);
            z[i] = Math.min(Math.exp(-range * t * t * t), Math.nextDown(1.0));
            dz[i] = RULE.weight(i - 1) * 3 * range * t * t * z[i];
        }
    }

    /** Returns the number of points. */
    public int size() {
        return z.length;
    }

    /** Returns the z of a point. */
    public double z(int i) {
        return z[i];
    }

    /** Returns the weights w for which the integral is Σ w[i]·g(z(i)). */
    public double[] weights(Coefficient c) {
        double[] weights = new double[z.length];
        double edge = Math.log1p(-x);
        weights[0] = c.delta() + c.pole() * edge + c.logPole() * edge * edge / 2;
        for (int i = 1; i < z.length; i++) {
            double singular = dz[i] * (c.pole() + c.logPole() * Math.log1p(-z[i])) / (1 - z[i]);
            weights[i] = singular + dz[i] * c.regular().applyAsDouble(z[i]);
            weights[0] -= singular;
        }
        return weights;
    }

    /** Returns the integral of c(z)·g(z). */
    public double integrate(Coefficient c, DoubleUnaryOperator g) {
        double[] weights = weights(c);
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            sum += weights[i] * g.applyAsDouble(z[i]);
        }
        return sum;
    }

    /** Returns the Mellin moment ∫ dz z^(n−1) c(z), for n ≥ 1. */
    public static double moment(Coefficient c, int n) {
        return new Convolution(1e-12).integrate(c, z -> Math.pow(z, n - 1));
    }
}
