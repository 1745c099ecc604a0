package org.laddermc.gen.internal.fixedorder;

import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * dσ/dy of W and Z production at NLO, at one mass. The inclusive coefficient functions are applied as if every emission
 * were collinear, and each beam takes half of the qq̄ one. What is left is finite: the real matrix element times the
 * difference between the luminosity that puts the boson at y with its true recoil, and the collinear one.
 */
final class DrellYanRapidity {
    private static final Quadrature Z = new Quadrature(12);
    private static final Quadrature ANGLE = new Quadrature(12);

    private final Luminosities luminosities;
    private final Coefficients scheme;
    private final double a;
    private final double rootTau;

    DrellYanRapidity(DrellYanSetup setup, Theory theory, double s) {
        luminosities = new Luminosities(setup, theory, s, s);
        scheme = theory.coefficients();
        a = theory.coupling(s);
        rootTau = Math.sqrt(s / setup.s());
    }

    /** Returns dσ/(dy d ln ŝ) at leading order, for a rapidity in the hadrons' rest frame. */
    double lo(double y) {
        return luminosities.at(rootTau * Math.exp(y), rootTau * Math.exp(-y)).quarks();
    }

    /** Returns the same at NLO. */
    double nlo(double y) {
        double x1 = rootTau * Math.exp(y);
        double x2 = rootTau * Math.exp(-y);
        return x1 >= 1 || x2 >= 1 ? 0 : lo(y) + a * (correction(0, x1, x2) + correction(1, x2, x1));
    }

    private double correction(int side, double own, double other) {
        Convolution points = new Convolution(own);
        double[] quarkWeights = points.weights(scheme.drellYanQuark());
        double[] gluonWeights = points.weights(scheme.drellYanGluon());
        double sum = 0;
        for (int i = 0; i < points.size(); i++) {
            Luminosities.Channels collinear = at(side, own / points.z(i), other);
            sum += 0.5 * quarkWeights[i] * collinear.quarks() + gluonWeights[i] * collinear.gluon(side);
        }
        DoubleUnaryOperator real = z -> z * recoil(side, own, other, z);
        return sum + Z.integrateLog(own, 1, real) + Z.integrateLog(own * other, own, real);
    }

    /** Integrates over the emission's angle: for a gluon, over the half that is nearer to its own beam. */
    private double recoil(int side, double own, double other, double z) {
        Luminosities.Channels collinear = at(side, own / z, other);
        // The range of β in which both momentum fractions are below 1.
        double least = Math.max(0, (own * own - z * z) / (z + own * own));
        double greatest = z * (1 - other * other) / (z + other * other);
        double sum = 0;
        for (boolean gluon : new boolean[] {false, true}) {
            double end = (gluon ? 1 : 0.5) * (1 - z);
            double base = gluon ? collinear.gluon(side) : collinear.quarks();
            DoubleUnaryOperator squared =
                    beta -> gluon ? RealEmission.compton(z, beta) : RealEmission.annihilation(z, beta);
            sum += ANGLE.integrate(Math.sqrt(least), Math.sqrt(Math.min(end, greatest)), root -> {
                double beta = root * root;
                double shift = Math.sqrt((z + beta) / (z * (1 - beta)));
                Luminosities.Channels moved = at(side, own / (z * shift), other * shift);
                return 2 * root * squared.applyAsDouble(beta) * ((gluon ? moved.gluon(side) : moved.quarks()) - base);
            });
            sum -= base * ANGLE.integrateLog(greatest, end, beta -> beta * squared.applyAsDouble(beta));
        }
        return sum;
    }

    private Luminosities.Channels at(int side, double own, double other) {
        return side == 0 ? luminosities.at(own, other) : luminosities.at(other, own);
    }
}
