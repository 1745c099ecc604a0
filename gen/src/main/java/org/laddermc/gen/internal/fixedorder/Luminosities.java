package org.laddermc.gen.internal.fixedorder;

import static org.laddermc.gen.process.Densities.GLUON;

import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * The products x₁f(x₁)·x₂f(x₂) of Drell–Yan's channels at one mass, each flavour weighted with its Born cross section.
 */
final class Luminosities {
    private final DrellYanSetup setup;
    private final Theory theory;
    private final double scale2;
    private final double[] born;
    private final double[] first = new double[Pdf.PARTONS];
    private final double[] second = new double[Pdf.PARTONS];

    /** The qq̄ channel, and the qg channel with the gluon from the first and from the second beam. */
    record Channels(double quarks, double firstGluon, double secondGluon) {
        double gluon(int side) {
            return side == 0 ? firstGluon : secondGluon;
        }
    }

    /** Prepares them for the mass squared {@code s}, with the densities at {@code scale2}. */
    Luminosities(DrellYanSetup setup, Theory theory, double s, double scale2) {
        this.setup = setup;
        this.theory = theory;
        this.scale2 = scale2;
        DrellYanBorn.Propagators propagators = setup.born().at(s);
        born = setup.born().channels().stream()
                .mapToDouble(channel -> propagators.helicities(channel).total())
                .toArray();
    }

    /** Returns them at two momentum fractions, which may be out of reach. */
    Channels at(double x1, double x2) {
        if (x1 >= 1 || x2 >= 1) {
            return new Channels(0, 0, 0);
        }
        theory.partons().fill(0, x1, scale2, first);
        theory.partons().fill(1, x2, scale2, second);
        double quarks = 0;
        double firstGluon = 0;
        double secondGluon = 0;
        for (int c = 0; c < born.length; c++) {
            DrellYanBorn.Channel channel = setup.born().channels().get(c);
            double quark1 = first[GLUON + channel.quark()];
            double antiquark1 = first[GLUON + channel.antiquark()];
            double quark2 = second[GLUON + channel.quark()];
            double antiquark2 = second[GLUON + channel.antiquark()];
            quarks += born[c] * (quark1 * antiquark2 + antiquark1 * quark2);
            firstGluon += born[c] * first[GLUON] * (quark2 + antiquark2);
            secondGluon += born[c] * (quark1 + antiquark1) * second[GLUON];
        }
        return new Channels(quarks, firstGluon, secondGluon);
    }

    /** Returns their integrals over rapidity at x₁x₂ = τ. */
    Channels integrated(double tau, Quadrature rule) {
        double log = Math.log(tau);
        double quarks = 0;
        double firstGluon = 0;
        double secondGluon = 0;
        for (int i = 0; i < rule.size(); i++) {
            double x = Math.exp(log * rule.node(i));
            Channels here = at(x, tau / x);
            double weight = -log * rule.weight(i);
            quarks += weight * here.quarks;
            firstGluon += weight * here.firstGluon;
            secondGluon += weight * here.secondGluon;
        }
        return new Channels(quarks, firstGluon, secondGluon);
    }
}
