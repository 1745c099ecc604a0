package org.laddermc.gen.internal.fixedorder;

import static org.laddermc.gen.process.Densities.GLUON;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.internal.hard.AnnihilationSetup;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.pdf.qcd.Quadrature;

/** A vector boson from a quark and an antiquark, with the channels qq̄ and qg. */
public final class DrellYanCalculation extends SingletCalculation {
    private final AnnihilationSetup setup;

    /** Prepares the calculation. */
    public DrellYanCalculation(AnnihilationSetup setup, Theory theory) {
        super(
                setup,
                theory,
                List.of(
                        Channel.shared(
                                theory.coefficients().drellYanQuark(), Coefficients.P_QQ, RealEmission::annihilation),
                        new Channel(
                                theory.coefficients().drellYanGluon(),
                                Coefficients.P_QG,
                                RealEmission::compton,
                                false)));
        this.setup = setup;
    }

    @Override
    Luminosities.Flavours flavours(double s, double a) {
        DrellYanBorn.Propagators propagators = setup.propagators(s);
        List<DrellYanBorn.Channel> pairs = setup.born().channels();
        double[] born = pairs.stream()
                .mapToDouble(pair -> propagators.helicities(pair).total())
                .toArray();
        return (first, second) -> {
            double quarks = 0;
            double firstGluon = 0;
            double secondGluon = 0;
            for (int c = 0; c < born.length; c++) {
                double quark1 = first[GLUON + pairs.get(c).quark()];
                double antiquark1 = first[GLUON + pairs.get(c).antiquark()];
                double quark2 = second[GLUON + pairs.get(c).quark()];
                double antiquark2 = second[GLUON + pairs.get(c).antiquark()];
                quarks += born[c] * (quark1 * antiquark2 + antiquark1 * quark2);
                firstGluon += born[c] * first[GLUON] * (quark2 + antiquark2);
                secondGluon += born[c] * (quark1 + antiquark1) * second[GLUON];
            }
            return new double[] {quarks, quarks, firstGluon, secondGluon};
        };
    }

    @Override
    double overMass(Quadrature rule, DoubleUnaryOperator f) {
        double[] edges = MassPanels.edges(setup);
        double sum = 0;
        for (int i = 1; i < edges.length; i++) {
            sum += rule.integrateLog(edges[i - 1] * edges[i - 1], edges[i] * edges[i], f);
        }
        return sum;
    }
}
