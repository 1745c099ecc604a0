package org.laddermc.gen.validation;

import static org.laddermc.gen.process.Densities.GLUON;

import java.util.Arrays;
import java.util.List;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.paper.PaperInputs;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * The collinear factorisation formulas eq:LOfactDY2LO and eq:DYanxch, by quadrature: the Born cross section folded
 * with the PDFs at q0 and with G(M, x) for each beam, and at NLO with C_2r too. Cross sections are in pb.
 */
final class FactorisedDrellYan {
    private static final Quadrature RULE = new Quadrature(5);

    private final DrellYanSetup setup;
    private final PaperInputs inputs;
    private final Axis mass;
    private final Axis rapidity;
    private final double[] byMass;
    private final double[] byRapidity;
    private double leading;
    private double real;

    /** Integrates over two axes that cover the phase space, in bins no wider than the resonance. */
    FactorisedDrellYan(DrellYanSetup setup, PaperInputs inputs, Axis mass, Axis rapidity) {
        this.setup = setup;
        this.inputs = inputs;
        this.mass = mass;
        this.rapidity = rapidity;
        byMass = new double[mass.bins()];
        byRapidity = new double[rapidity.bins()];
        for (int bin = 0; bin < mass.bins(); bin++) {
            for (int i = 0; i < RULE.size(); i++) {
                double m = mass.edge(bin) + mass.width() * RULE.node(i);
                addMass(bin, m, 2 * mass.width() * RULE.weight(i) / m);
            }
        }
    }

    private void addMass(int massBin, double m, double logStep) {
        double tau = m * m / setup.s();
        BarePdf g = new BarePdf(inputs.rules(), m);
        Folding plain = g.folding(tau);
        Folding corrected = g.folding(tau, PaperFormulas::realMoment);
        double strength = PaperFormulas.coupling(inputs.rules().alphaS())
                * PaperFormulas.resolvedShare(inputs.rules().q0(), m);
        DrellYanBorn.Propagators born = setup.born().at(m * m);
        double[] first = new double[Pdf.PARTONS];
        double[] second = new double[Pdf.PARTONS];
        for (int bin = 0; bin < rapidity.bins(); bin++) {
            for (int i = 0; i < RULE.size(); i++) {
                double x = Math.sqrt(tau) * Math.exp(rapidity.edge(bin) + rapidity.width() * RULE.node(i));
                if (x > tau && x < 1) {
                    double step = logStep * rapidity.width() * RULE.weight(i);
                    plain.evolve(inputs, 0, x, first);
                    plain.evolve(inputs, 1, tau / x, second);
                    double term = step * annihilate(born, first, second);
                    leading += term;
                    byMass[massBin] += term / mass.width();
                    byRapidity[bin] += term / rapidity.width();
                    corrected.evolve(inputs, 0, x, first);
                    real += step * strength * annihilate(born, first, second);
                }
            }
        }
    }

    private double annihilate(DrellYanBorn.Propagators born, double[] first, double[] second) {
        double sum = 0;
        for (DrellYanBorn.Channel channel : setup.born().channels()) {
            for (int[] pair :
                    new int[][] {{channel.quark(), channel.antiquark()}, {channel.antiquark(), channel.quark()}}) {
                sum += born.helicities(channel).total() * first[GLUON + pair[0]] * second[GLUON + pair[1]];
            }
        }
        return sum;
    }

    double leading() {
        return leading;
    }

    /** Returns the term with C_2r. */
    double real() {
        return real;
    }

    double nlo() {
        return leading * (1 + PaperFormulas.coupling(inputs.rules().alphaS()) * PaperFormulas.VIRTUAL_AND_SOFT) + real;
    }

    /** Returns dσ/dM at leading order. */
    List<Estimate> byMass() {
        return Arrays.stream(byMass).mapToObj(Estimate::exact).toList();
    }

    /** Returns dσ/dy at leading order. */
    List<Estimate> byRapidity() {
        return Arrays.stream(byRapidity).mapToObj(Estimate::exact).toList();
    }
}
