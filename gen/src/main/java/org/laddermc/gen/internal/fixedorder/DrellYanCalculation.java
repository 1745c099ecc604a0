package org.laddermc.gen.internal.fixedorder;

import static org.laddermc.gen.internal.fixedorder.Densities.GLUON;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.internal.convolution.Quadrature;

/**
 * W and Z production: σ = ∫ dτ/τ σ_Born(τS) ∫ dz C(z) L(τ/z), summed over flavours, where the luminosity L(τ) is the
 * integral over rapidity of x₁f(x₁)·x₂f(x₂) at x₁x₂ = τ.
 */
public final class DrellYanCalculation implements Calculation {
    private static final Quadrature MASS = new Quadrature(6);
    private static final Quadrature RAPIDITY = new Quadrature(80);

    private final DrellYanSetup setup;
    private final Theory theory;

    /** Prepares the calculation. */
    public DrellYanCalculation(DrellYanSetup setup, Theory theory) {
        this.setup = setup;
        this.theory = theory;
    }

    /** The luminosities of the qq̄ and qg channels, each flavour weighted with its Born cross section. */
    private record Luminosity(double quarks, double gluon) {}

    @Override
    public double lo() {
        return overMass(s -> luminosity(s / setup.s(), s, born(s)).quarks());
    }

    @Override
    public double nlo(Scales scales) {
        Coefficients scheme = theory.coefficients();
        Coefficient quarks = scheme.drellYanQuark().plus(2 * scales.log(), Coefficients.P_QQ);
        Coefficient gluon = scheme.drellYanGluon().plus(scales.log(), Coefficients.P_QG);
        return overMass(s -> {
            double tau = s / setup.s();
            double a = theory.coupling(scales.muR2(s));
            double[] born = born(s);
            Convolution points = new Convolution(tau);
            double[] quarkWeights = points.weights(quarks);
            double[] gluonWeights = points.weights(gluon);
            double sum = 0;
            for (int i = 0; i < points.size(); i++) {
                Luminosity luminosity = luminosity(tau / points.z(i), scales.muF2(s), born);
                sum += ((i == 0 ? 1 : 0) + a * quarkWeights[i]) * luminosity.quarks()
                        + a * gluonWeights[i] * luminosity.gluon();
            }
            return sum;
        });
    }

    /** Returns ∫ dŝ/ŝ f(ŝ) over the mass window. */
    private double overMass(DoubleUnaryOperator f) {
        double[] edges = MassPanels.edges(setup.born(), setup.mass());
        double sum = 0;
        for (int i = 1; i < edges.length; i++) {
            sum += MASS.integrateLog(edges[i - 1] * edges[i - 1], edges[i] * edges[i], f);
        }
        return sum;
    }

    private double[] born(double s) {
        DrellYanBorn.Propagators propagators = setup.born().at(s);
        return setup.born().channels().stream()
                .mapToDouble(channel -> propagators.helicities(channel).total())
                .toArray();
    }

    private Luminosity luminosity(double tau, double q2, double[] born) {
        List<DrellYanBorn.Channel> channels = setup.born().channels();
        double[] first = new double[Pdf.PARTONS];
        double[] second = new double[Pdf.PARTONS];
        double log = Math.log(tau);
        double quarks = 0;
        double gluon = 0;
        for (int i = 0; i < RAPIDITY.size(); i++) {
            double x = Math.exp(log * RAPIDITY.node(i));
            theory.partons().fill(x, q2, first);
            theory.partons().fill(tau / x, q2, second);
            for (int c = 0; c < born.length; c++) {
                DrellYanBorn.Channel channel = channels.get(c);
                double quark1 = first[GLUON + setup.sign(0) * channel.quark()];
                double antiquark1 = first[GLUON + setup.sign(0) * channel.antiquark()];
                double quark2 = second[GLUON + setup.sign(1) * channel.quark()];
                double antiquark2 = second[GLUON + setup.sign(1) * channel.antiquark()];
                double weight = -log * RAPIDITY.weight(i) * born[c];
                quarks += weight * (quark1 * antiquark2 + antiquark1 * quark2);
                gluon += weight * ((quark1 + antiquark1) * second[GLUON] + first[GLUON] * (quark2 + antiquark2));
            }
        }
        return new Luminosity(quarks, gluon);
    }
}
