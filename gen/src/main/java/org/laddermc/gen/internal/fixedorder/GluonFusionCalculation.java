package org.laddermc.gen.internal.fixedorder;

import static org.laddermc.gen.process.Densities.GLUON;
import static org.laddermc.pdf.qcd.Qcd.CA;
import static org.laddermc.pdf.qcd.Qcd.CF;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.internal.hard.GluonFusionBorn;
import org.laddermc.gen.internal.hard.GluonFusionSetup;
import org.laddermc.pdf.qcd.Qcd;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * gg → H in the heavy-top limit, with the channels gg, qg and qq̄. The coefficient functions are those of MSbar, for a
 * converted set too: its gluon is MSbar's, and its quarks enter only at NLO.
 */
public final class GluonFusionCalculation extends SingletCalculation {
    private static final Coefficient P_GG = new Coefficient(GluonFusionBorn.BETA0, 2 * CA, 0, z -> 2 * CA * regular(z));

    private static final Coefficient GLUONS = new Coefficient(
            2 * Math.PI * Math.PI + 11,
            0,
            8 * CA,
            z -> 8 * CA * regular(z) * Math.log1p(-z) - 2 * Qcd.pgg(z) * Math.log(z) - 11 * Math.pow(1 - z, 3) / z);

    private static final Coefficient QUARK =
            Coefficient.of(z -> Qcd.pgq(z) * (2 * Math.log1p(-z) - Math.log(z)) + CF * z - 2 * (1 - z) * (1 - z) / z);

    private static final Coefficient PAIR = Coefficient.of(z -> 64.0 / 27 * Math.pow(1 - z, 3) / z);

    private final GluonFusionSetup setup;

    /** Prepares the calculation. */
    public GluonFusionCalculation(GluonFusionSetup setup, Theory theory) {
        super(
                setup,
                theory,
                List.of(
                        Channel.shared(GLUONS, P_GG, RealEmission::gluonsToHiggs),
                        new Channel(QUARK, Coefficient.of(Qcd::pgq), RealEmission::quarkToHiggs, false),
                        Channel.shared(PAIR, Coefficient.ZERO, RealEmission::pairToHiggs)));
        this.setup = setup;
    }

    /** Returns P_gg/2C_A without its pole at z = 1. */
    private static double regular(double z) {
        return 1 / z - 2 + z * (1 - z);
    }

    @Override
    Luminosities.Flavours flavours(double s, double a) {
        double born = setup.born().crossSection(a);
        return (first, second) -> {
            double quarks1 = 0;
            double quarks2 = 0;
            double pairs = 0;
            for (int quark = 1; quark <= GluonFusionBorn.FLAVOURS; quark++) {
                quarks1 += first[GLUON + quark] + first[GLUON - quark];
                quarks2 += second[GLUON + quark] + second[GLUON - quark];
                pairs += first[GLUON + quark] * second[GLUON - quark] + first[GLUON - quark] * second[GLUON + quark];
            }
            double gluons = born * first[GLUON] * second[GLUON];
            return new double[] {
                gluons,
                gluons,
                born * quarks1 * second[GLUON],
                born * first[GLUON] * quarks2,
                born * pairs,
                born * pairs
            };
        };
    }

    @Override
    double renormalisation(Scales scales) {
        return GluonFusionBorn.renormalisation(scales);
    }

    @Override
    double overMass(Quadrature rule, DoubleUnaryOperator f) {
        return f.applyAsDouble(setup.mass2());
    }
}
