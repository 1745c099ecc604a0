package org.laddermc.gen.internal.fixedorder;

import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * The products x₁f(x₁)·x₂f(x₂) of a colour singlet at one mass, each flavour weighted with its Born cross section. They
 * are arrays by {@link Channel} and emitting side. The Born process has the partons of the first channel.
 */
final class Luminosities {
    /** The place of the Born process. */
    static final int BORN = 0;

    private final Theory theory;
    private final double scale2;
    private final int size;
    private final Flavours flavours;
    private final double[] first = new double[Pdf.PARTONS];
    private final double[] second = new double[Pdf.PARTONS];

    /** A process' sums over flavours. */
    @FunctionalInterface
    interface Flavours {
        /** Returns the luminosities, given x·f of each beam's partons. */
        double[] combine(double[] first, double[] second);
    }

    /** Prepares those of some channels, with the densities at {@code scale2}. */
    Luminosities(Theory theory, double scale2, int channels, Flavours flavours) {
        this.theory = theory;
        this.scale2 = scale2;
        this.flavours = flavours;
        size = 2 * channels;
    }

    static int place(int channel, int side) {
        return 2 * channel + side;
    }

    /** Returns a channel's sum over both sides. */
    static double both(double[] luminosities, int channel) {
        return luminosities[place(channel, 0)] + luminosities[place(channel, 1)];
    }

    /** Returns them at two momentum fractions, which may be out of reach. */
    double[] at(double x1, double x2) {
        if (x1 >= 1 || x2 >= 1) {
            return new double[size];
        }
        theory.partons().fill(0, x1, scale2, first);
        theory.partons().fill(1, x2, scale2, second);
        return flavours.combine(first, second);
    }

    /** Returns their integrals over rapidity at x₁x₂ = τ. */
    double[] integrated(double tau, Quadrature rule) {
        double log = Math.log(tau);
        double[] sums = new double[size];
        for (int i = 0; i < rule.size(); i++) {
            double x = Math.exp(log * rule.node(i));
            double[] here = at(x, tau / x);
            for (int place = 0; place < size; place++) {
                sums[place] -= log * rule.weight(i) * here[place];
            }
        }
        return sums;
    }
}
