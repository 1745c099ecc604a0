package org.laddermc.pdf.qcd;

import java.util.function.DoubleUnaryOperator;

/**
 * A function g(z) to be convolved with a parton density: (g⊗f)(x) = ∫ dz/z g(z) f(x/z).
 *
 * <p>The quadrature is Gauss–Legendre in panels of ln((1−z)/z), in which the logarithms at both ends are smooth.
 *
 * @param plus whether it stands for the plus distribution [g]₊ of the whole function
 */
public record Kernel(DoubleUnaryOperator function, boolean plus) {
    private static final Quadrature RULE = new Quadrature(6);

    /** The panels that cover each of the tails z → 1 and z → 0, which fall by a factor e a panel. */
    private static final int TAIL = 17;

    /** Takes the terms of a quadrature. */
    @FunctionalInterface
    public interface Terms {
        /** Adds {@code weight} times the density x·f at this x. */
        void add(double x, double weight);
    }

    /** Returns g(z), for z below 1. */
    public double at(double z) {
        return function.applyAsDouble(z);
    }

    /** Returns x·(g⊗f)(x), given the density as x·f(x). */
    public double convolve(double x, DoubleUnaryOperator xf) {
        double[] sum = {0};
        terms(x, (point, weight) -> sum[0] += weight * xf.applyAsDouble(point));
        return sum[0];
    }

    /** Lists the terms whose sum is x·(g⊗f)(x), so that many densities can share one quadrature. */
    public void terms(double x, Terms terms) {
        if (x >= 1) {
            return;
        }
        double edge = Math.log((1 - x) / x);
        int below = TAIL + (int) Math.max(edge, 0);
        int above = plus ? TAIL + (int) Math.max(-edge, 0) : 0;
        double integral = 0;
        for (int panel = -below; panel < above; panel++) {
            for (int i = 0; i < RULE.size(); i++) {
                double z = 1 / (1 + Math.exp(edge + panel + RULE.node(i)));
                double weight = z < 1 ? RULE.weight(i) * z * (1 - z) * at(z) : 0;
                integral += weight;
                if (panel < 0) {
                    terms.add(x / z, weight);
                }
            }
        }
        if (plus) {
            terms.add(x, -integral);
        }
    }
}
