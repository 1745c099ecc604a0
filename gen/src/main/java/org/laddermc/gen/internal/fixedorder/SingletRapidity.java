package org.laddermc.gen.internal.fixedorder;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * dσ/dy of a colour singlet at NLO, at one mass. The inclusive coefficient functions are applied as if every emission
 * were collinear. What is left is finite: the real matrix element times the difference between the luminosity that puts
 * the singlet at y with its true recoil, and the collinear one.
 */
final class SingletRapidity {
    private static final Quadrature Z = new Quadrature(12);
    private static final Quadrature ANGLE = new Quadrature(12);

    private final List<Channel> channels;
    private final Luminosities luminosities;
    private final double a;
    private final double rootTau;

    /** Prepares it for the coupling a = αs/2π and τ = ŝ/S. */
    SingletRapidity(List<Channel> channels, Luminosities luminosities, double a, double tau) {
        this.channels = channels;
        this.luminosities = luminosities;
        this.a = a;
        rootTau = Math.sqrt(tau);
    }

    /** Returns the density at leading order, for a rapidity in the hadrons' rest frame. */
    double lo(double y) {
        return luminosities.at(rootTau * Math.exp(y), rootTau * Math.exp(-y))[Luminosities.BORN];
    }

    /** Returns the same at NLO. */
    double nlo(double y) {
        double x1 = rootTau * Math.exp(y);
        double x2 = rootTau * Math.exp(-y);
        if (x1 >= 1 || x2 >= 1) {
            return 0;
        }
        double sum = 0;
        for (int channel = 0; channel < channels.size(); channel++) {
            sum += correction(channel, 0, x1, x2) + correction(channel, 1, x2, x1);
        }
        return lo(y) + a * sum;
    }

    private double correction(int channel, int side, double own, double other) {
        DoubleUnaryOperator real = z -> z * recoil(channel, side, own, other, z);
        return new Convolution(own)
                        .integrate(channels.get(channel).coefficient(), z -> at(channel, side, own / z, other))
                + Z.integrateLog(own, 1, real)
                + Z.integrateLog(own * other, own, real);
    }

    /** Integrates over the emission's angle. */
    private double recoil(int channel, int side, double own, double other, double z) {
        DoubleBinaryOperator squared = channels.get(channel).real();
        double collinear = at(channel, side, own / z, other);
        double end = channels.get(channel).end(z);
        // The range of β in which both momentum fractions are below 1.
        double least = Math.max(0, (own * own - z * z) / (z + own * own));
        double greatest = z * (1 - other * other) / (z + other * other);
        double inside = ANGLE.integrate(Math.sqrt(least), Math.sqrt(Math.min(end, greatest)), root -> {
            double beta = root * root;
            double shift = Math.sqrt((z + beta) / (z * (1 - beta)));
            double moved = at(channel, side, own / (z * shift), other * shift);
            return 2 * root * squared.applyAsDouble(z, beta) * (moved - collinear);
        });
        return inside - collinear * ANGLE.integrateLog(greatest, end, beta -> beta * squared.applyAsDouble(z, beta));
    }

    private double at(int channel, int side, double own, double other) {
        return (side == 0 ? luminosities.at(own, other) : luminosities.at(other, own))
                [Luminosities.place(channel, side)];
    }
}
