package org.laddermc.gen.internal.fixedorder;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.hard.PartonicSetup;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Distribution;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * A colour singlet from two hadrons: σ = ∫ dτ/τ σ_Born(τS) ∫ dz C(z) L(τ/z), summed over channels and flavours, where
 * the luminosity L(τ) is the integral over rapidity of x₁f(x₁)·x₂f(x₂) at x₁x₂ = τ.
 */
public abstract class SingletCalculation implements Calculation {
    private static final Quadrature MASS = new Quadrature(6);
    private static final Quadrature RAPIDITY = new Quadrature(80);

    /** For ratios to the leading order, which change slowly with the mass. */
    private static final Quadrature FEW_MASSES = new Quadrature(2);

    private static final Quadrature BIN = new Quadrature(3);
    private static final Quadrature HARD = new Quadrature(24);

    private final PartonicSetup setup;
    private final Theory theory;
    private final List<Channel> channels;

    SingletCalculation(PartonicSetup setup, Theory theory, List<Channel> channels) {
        this.setup = setup;
        this.theory = theory;
        this.channels = channels;
    }

    /** Returns ∫ dŝ/ŝ f(ŝ) over the singlet's masses, or f at its one mass. */
    abstract double overMass(Quadrature rule, DoubleUnaryOperator f);

    /** Returns the sums over flavours at the mass squared {@code s}, for the coupling a = αs/2π. */
    abstract Luminosities.Flavours flavours(double s, double a);

    /** Returns the term, in units of a, that makes up for the running of the Born cross section's coupling. */
    double renormalisation(Scales scales) {
        return 0;
    }

    private Luminosities luminosities(double s, Scales scales) {
        return new Luminosities(theory, scales.muF2(s), channels.size(), flavours(s, theory.coupling(scales.muR2(s))));
    }

    @Override
    public double lo(Scales scales) {
        return overMass(MASS, s -> luminosities(s, scales).integrated(s / setup.s(), RAPIDITY)[Luminosities.BORN]);
    }

    @Override
    public double nlo(Scales scales) {
        return overMass(MASS, s -> {
            double tau = s / setup.s();
            double a = theory.coupling(scales.muR2(s));
            Luminosities luminosities = luminosities(s, scales);
            Convolution points = new Convolution(tau);
            List<double[]> weights = channels.stream()
                    .map(channel -> points.weights(channel.coefficient().plus(scales.log(), channel.splitting())))
                    .toList();
            double sum = 0;
            for (int i = 0; i < points.size(); i++) {
                double[] luminosity = luminosities.integrated(tau / points.z(i), RAPIDITY);
                sum += i == 0 ? (1 + a * renormalisation(scales)) * luminosity[Luminosities.BORN] : 0;
                for (int channel = 0; channel < channels.size(); channel++) {
                    sum += a * weights.get(channel)[i] * Luminosities.both(luminosity, channel);
                }
            }
            return sum;
        });
    }

    @Override
    public Optional<Distribution> distribution() {
        double centre = 0.5
                * Math.log(setup.beams().first().lightCone()
                        / setup.beams().second().lightCone());
        double reach = -0.5 * Math.log(setup.minX());
        return Optional.of(new Distribution(
                "rapidity",
                centre - reach,
                centre + reach,
                event -> singlet(event.hardProcess()).rapidity(),
                (low, high) -> nloInRapidity(low - centre, high - centre)));
    }

    /** Returns the sum of the bosons that the two incoming partons make. */
    private static FourVector singlet(List<Particle> record) {
        FourVector sum = FourVector.ZERO;
        for (Particle particle : record) {
            if (particle.parents().size() == 2 && !Pdg.isParton(particle.id())) {
                sum = sum.plus(particle.momentum());
            }
        }
        return sum;
    }

    private double nloInRapidity(double low, double high) {
        double rough = overRapidity(FEW_MASSES, low, high, false);
        return rough == 0
                ? 0
                : overRapidity(MASS, low, high, false) * overRapidity(FEW_MASSES, low, high, true) / rough;
    }

    private double overRapidity(Quadrature masses, double low, double high, boolean nlo) {
        return overMass(masses, s -> {
            SingletRapidity density =
                    new SingletRapidity(channels, luminosities(s, Scales.CENTRAL), theory.coupling(s), s / setup.s());
            double reach = 0.5 * Math.log(setup.s() / s);
            return BIN.integrate(Math.max(low, -reach), Math.min(high, reach), nlo ? density::nlo : density::lo);
        });
    }

    /** As pT² = αβ·M²/z, a least pT leaves a range of β about (1−z)/2, which closes at some z. */
    @Override
    public double tail(double least) {
        double r2 = least * least;
        double closing = 1 + 2 * r2 - 2 * Math.sqrt(r2 * (1 + r2));
        return overMass(MASS, s -> {
            double tau = s / setup.s();
            Luminosities luminosities = luminosities(s, Scales.CENTRAL);
            return theory.coupling(s)
                    * HARD.integrateLog(tau, closing, z -> z * real(luminosities.integrated(tau / z, HARD), z, r2));
        });
    }

    private double real(double[] luminosity, double z, double r2) {
        double edge = 0.5 * (1 - z - Math.sqrt((1 - z) * (1 - z) - 4 * r2 * z));
        double sum = 0;
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            sum += Luminosities.both(luminosity, i)
                    * HARD.integrateLog(
                            edge,
                            Math.min(channel.end(z), 1 - z - edge),
                            beta -> beta * channel.real().applyAsDouble(z, beta));
        }
        return sum;
    }
}
