package org.laddermc.gen.validation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.DividedDifferenceInterpolator;
import org.laddermc.gen.internal.paper.PaperInputs;
import org.laddermc.gen.process.Densities;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.Quadrature;

/** Integrals over a distribution g(z) that is v^(b−1) times a smooth function of v = −ln z, as G(M, z) is. */
final class Folding {
    private static final Quadrature RULE = new Quadrature(32);
    private static final int KNOTS = 24;

    private final double b;
    private final UnivariateFunction smooth;

    /** One term of an integral. */
    @FunctionalInterface
    private interface Term {
        void add(double z, double weight);
    }

    /** Interpolates the smooth function of {@code g(v)} between Chebyshev knots, up to {@code range}. */
    Folding(double b, double range, DoubleUnaryOperator g) {
        this.b = b;
        double[] knots = new double[KNOTS];
        Arrays.setAll(knots, i -> range * (1 - Math.cos(Math.PI * (i + 0.5) / KNOTS)) / 2);
        double[] values = Arrays.stream(knots)
                .map(v -> g.applyAsDouble(v) * Math.pow(v, 1 - b))
                .toArray();
        smooth = new DividedDifferenceInterpolator().interpolate(knots, values);
    }

    /** Returns ∫ dz g(z) f(z) from x to 1. */
    double integrate(double x, DoubleUnaryOperator f) {
        double[] sum = new double[1];
        forEachTerm(x, (z, weight) -> sum[0] += weight * f.applyAsDouble(z));
        return sum[0];
    }

    /** Fills {@code xf} with x·(g⊗f)(x) for the quarks of the PDF at q0. The paper has no gluon density. */
    void evolve(PaperInputs inputs, int side, double x, double[] xf) {
        Arrays.fill(xf, 0);
        double[] start = new double[Pdf.PARTONS];
        forEachTerm(x, (z, weight) -> {
            inputs.fill(side, x / z, start);
            for (int i = 0; i < xf.length; i++) {
                xf[i] += weight * start[i];
            }
        });
        xf[Densities.GLUON] = 0;
    }

    /** The value at z = 1 is subtracted under the integral, and its own integral is known. */
    private void forEachTerm(double x, Term term) {
        if (x >= 1) {
            return;
        }
        double range = -Math.log(x);
        double atEdge = Math.pow(range, b) / b;
        for (int i = 0; i < RULE.size(); i++) {
            double t = RULE.node(i);
            double v = range * t * t;
            double z = Math.exp(-v);
            double measure = RULE.weight(i) * 2 * Math.pow(v, b) / t;
            term.add(z, measure * z * smooth.value(v));
            atEdge -= measure;
        }
        term.add(1, atEdge * smooth.value(0));
    }
}
