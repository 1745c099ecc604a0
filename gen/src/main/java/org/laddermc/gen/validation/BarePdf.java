package org.laddermc.gen.validation;

import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.Gamma;
import org.laddermc.gen.internal.paper.LadderRules;

/**
 * The paper's G(M, x): the distribution of the momentum fraction x that a quark keeps at the end of a ladder. It is
 * found from its Mellin moments exp(b·γ_N), with b = (2C_Fαs/π) ln(M/q0), and knows nothing of the ladders' code.
 */
final class BarePdf {
    /** Points on the inversion contour; 16 give about ten digits, and more only add rounding errors. */
    private static final int POINTS = 16;

    private final double b;

    BarePdf(LadderRules rules, double mass) {
        b = 2 * PaperFormulas.coupling(rules.alphaS()) * Math.log(mass / rules.q0());
    }

    /** Returns the moment ∫ dx x^(n−1) G. */
    double moment(int n) {
        return Math.exp(b * anomalousDimension(new Complex(n)).getReal());
    }

    /** Returns G itself, for x above {@code least}. */
    Folding folding(double least) {
        return folding(least, n -> Complex.ONE);
    }

    /** Returns G⊗C for x above {@code least}, where C has the given Mellin moments. */
    Folding folding(double least, UnaryOperator<Complex> moments) {
        return new Folding(b, -Math.log(least), v -> invert(v, moments));
    }

    /** A Mellin transform in x is a Laplace transform in v; this is Abate and Valkó's fixed Talbot inversion. */
    private double invert(double v, UnaryOperator<Complex> factor) {
        double radius = 2 * POINTS / (5 * v);
        double sum = 0;
        for (int k = 0; k < POINTS; k++) {
            double theta = k * Math.PI / POINTS;
            double thetaCot = k == 0 ? 1 : theta / Math.tan(theta);
            Complex n = new Complex(radius * thetaCot, radius * theta);
            Complex step = k == 0 ? new Complex(0.5) : new Complex(1, theta + (thetaCot - 1) * thetaCot / theta);
            Complex term = anomalousDimension(n).multiply(b).add(n.multiply(v)).exp();
            sum += term.multiply(factor.apply(n)).multiply(step).getReal();
        }
        return radius * sum / POINTS;
    }

    /** γ_N = ∫ dz (z^(N−1) − 1)(1+z²)/(2(1−z)) = 3/4 + 1/(2N(N+1)) − ψ(N+1) − γ_E. */
    private static Complex anomalousDimension(Complex n) {
        Complex next = n.add(1);
        return n.multiply(next).multiply(2).reciprocal().subtract(digamma(next)).add(0.75 - Gamma.GAMMA);
    }

    /** ψ by its asymptotic series, once the recurrence has led far enough from the poles on the negative axis. */
    private static Complex digamma(Complex argument) {
        Complex w = argument;
        Complex shift = Complex.ZERO;
        while (w.getReal() < 10 && Math.abs(w.getImaginary()) < 10) {
            shift = shift.add(w.reciprocal());
            w = w.add(1);
        }
        Complex inverse = w.reciprocal();
        Complex inverse2 = inverse.square();
        Complex series = Complex.ZERO;
        for (double coefficient : new double[] {1.0 / 132, -1.0 / 240, 1.0 / 252, -1.0 / 120, 1.0 / 12}) {
            series = series.add(coefficient).multiply(inverse2);
        }
        return w.log().subtract(inverse.multiply(0.5)).subtract(series).subtract(shift);
    }
}
