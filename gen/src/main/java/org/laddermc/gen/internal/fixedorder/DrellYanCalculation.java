package org.laddermc.gen.internal.fixedorder;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Distribution;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * W and Z production: σ = ∫ dτ/τ σ_Born(τS) ∫ dz C(z) L(τ/z), summed over flavours, where the luminosity L(τ) is the
 * integral over rapidity of x₁f(x₁)·x₂f(x₂) at x₁x₂ = τ.
 */
public final class DrellYanCalculation implements Calculation {
    private static final Quadrature MASS = new Quadrature(6);
    private static final Quadrature RAPIDITY = new Quadrature(80);

    /** For ratios to the leading order, which change slowly with the mass. */
    private static final Quadrature FEW_MASSES = new Quadrature(2);

    private static final Quadrature BIN = new Quadrature(3);
    private static final Quadrature HARD = new Quadrature(24);

    private final DrellYanSetup setup;
    private final Theory theory;

    /** Prepares the calculation. */
    public DrellYanCalculation(DrellYanSetup setup, Theory theory) {
        this.setup = setup;
        this.theory = theory;
    }

    @Override
    public double lo() {
        return overMass(
                MASS,
                s -> new Luminosities(setup, theory, s, s)
                        .integrated(s / setup.s(), RAPIDITY)
                        .quarks());
    }

    @Override
    public double nlo(Scales scales) {
        Coefficients scheme = theory.coefficients();
        Coefficient quarks = scheme.drellYanQuark().plus(2 * scales.log(), Coefficients.P_QQ);
        Coefficient gluon = scheme.drellYanGluon().plus(scales.log(), Coefficients.P_QG);
        return overMass(MASS, s -> {
            double tau = s / setup.s();
            double a = theory.coupling(scales.muR2(s));
            Luminosities luminosities = new Luminosities(setup, theory, s, scales.muF2(s));
            Convolution points = new Convolution(tau);
            double[] quarkWeights = points.weights(quarks);
            double[] gluonWeights = points.weights(gluon);
            double sum = 0;
            for (int i = 0; i < points.size(); i++) {
                Luminosities.Channels luminosity = luminosities.integrated(tau / points.z(i), RAPIDITY);
                sum += ((i == 0 ? 1 : 0) + a * quarkWeights[i]) * luminosity.quarks()
                        + a * gluonWeights[i] * (luminosity.firstGluon() + luminosity.secondGluon());
            }
            return sum;
        });
    }

    @Override
    public Optional<Distribution> distribution() {
        double centre = 0.5
                * Math.log(setup.beams().first().lightCone()
                        / setup.beams().second().lightCone());
        double reach = Math.log(Math.sqrt(setup.s()) / setup.mass().min());
        return Optional.of(new Distribution(
                "rapidity",
                centre - reach,
                centre + reach,
                event -> event.hardProcess().get(2).momentum().rapidity(),
                (low, high) -> nloInRapidity(low - centre, high - centre)));
    }

    private double nloInRapidity(double low, double high) {
        double rough = overRapidity(FEW_MASSES, low, high, false);
        return rough == 0
                ? 0
                : overRapidity(MASS, low, high, false) * overRapidity(FEW_MASSES, low, high, true) / rough;
    }

    private double overRapidity(Quadrature masses, double low, double high, boolean nlo) {
        return overMass(masses, s -> {
            DrellYanRapidity density = new DrellYanRapidity(setup, theory, s);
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
            Luminosities luminosities = new Luminosities(setup, theory, s, s);
            return theory.coupling(s)
                    * HARD.integrateLog(tau, closing, z -> {
                        double edge = 0.5 * (1 - z - Math.sqrt((1 - z) * (1 - z) - 4 * r2 * z));
                        Luminosities.Channels luminosity = luminosities.integrated(tau / z, HARD);
                        double quarks =
                                2 * HARD.integrateLog(edge, (1 - z) / 2, b -> b * RealEmission.annihilation(z, b));
                        double gluon = HARD.integrateLog(edge, 1 - z - edge, b -> b * RealEmission.compton(z, b));
                        return z
                                * (quarks * luminosity.quarks()
                                        + gluon * (luminosity.firstGluon() + luminosity.secondGluon()));
                    });
        });
    }

    /** Returns ∫ dŝ/ŝ f(ŝ) over the mass window. */
    private double overMass(Quadrature rule, DoubleUnaryOperator f) {
        double[] edges = MassPanels.edges(setup.born(), setup.mass());
        double sum = 0;
        for (int i = 1; i < edges.length; i++) {
            sum += rule.integrateLog(edges[i - 1] * edges[i - 1], edges[i] * edges[i], f);
        }
        return sum;
    }
}
