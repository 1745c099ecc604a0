package org.laddermc.gen.internal.fixedorder;

import static org.laddermc.gen.process.Densities.GLUON;

import java.util.List;
import java.util.Optional;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.internal.hard.DisBorn;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.Electroweak;
import org.laddermc.gen.internal.hard.Helicities;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Distribution;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.Qcd;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * Deep-inelastic scattering: dσ/dx dQ² = 2π/(xQ⁴) · (Y₊F₂ − y²F_L + Y₋xF₃), with Y± = 1 ± (1−y)². The structure
 * functions hold the couplings and propagators, and xF₃ holds the sign of the lepton's charge.
 */
public final class DisCalculation implements Calculation {
    private static final Quadrature HARD = new Quadrature(16);

    private final DisSetup setup;
    private final Theory theory;

    /** Prepares the calculation. */
    public DisCalculation(DisSetup setup, Theory theory) {
        this.setup = setup;
        this.theory = theory;
    }

    private record Structure(double f2, double fl, double xf3) {}

    /** The sums over flavours of x·f, weighted as F₂ and as xF₃ weight them, and the gluon's part in F₂. */
    private record Sums(double even, double odd, double gluon) {}

    @Override
    public double lo(Scales scales) {
        return DisRegion.integrate(setup, (x, q2) -> {
            Sums sums = sums(x, scales.muF2(q2), setup.born().at(q2));
            return differential(x, q2, new Structure(sums.even(), 0, sums.odd()));
        });
    }

    @Override
    public double nlo(Scales scales) {
        return DisRegion.integrate(setup, (x, q2) -> differential(x, q2, structure(x, q2, scales)));
    }

    @Override
    public Optional<Distribution> distribution() {
        int hadron = setup.side();
        return Optional.of(new Distribution(
                "log10(x)",
                Math.log10(setup.minX(setup.q2().min())),
                Math.log10(setup.maxX(setup.q2().max())),
                event -> Math.log10(bjorkenX(event.hardProcess(), hadron)),
                (low, high) -> new DisCalculation(
                                setup.within(new Range(Math.pow(10, low), Math.pow(10, high))), theory)
                        .nlo(Scales.CENTRAL)));
    }

    private double bjorkenX(List<Particle> record, int hadron) {
        FourVector lepton = record.get(1 - hadron).momentum();
        FourVector q = lepton.minus(record.get(2).momentum());
        FourVector parton = record.get(hadron).momentum();
        return -q.mass2() * parton.dot(lepton) / (parton.dot(q) * setup.s());
    }

    @Override
    public double tail(double least) {
        return DisRegion.integrate(setup, (x, q2) -> differential(x, q2, twoPartons(x, q2, least * least)));
    }

    /**
     * The real terms of the structure functions, in the parton's ξ = Q²/2p·q and an outgoing parton's share v of q⁻. As
     * pT²/Q² = v(1−v)(1−ξ)/ξ, a least pT leaves the range of v from v₀ to 1 − v₀, over which the integrals are closed.
     */
    private Structure twoPartons(double x, double q2, double least2) {
        double closing = 1 / (1 + 4 * least2);
        DisBorn.Propagators propagators = setup.born().at(q2);
        double f1 = 0;
        double fl = 0;
        double xf3 = 0;
        for (int i = 0; i < HARD.size() && x < closing; i++) {
            double xi = closing * Math.pow(x / closing, HARD.node(i));
            double weight = theory.coupling(q2) * HARD.weight(i) * xi * Math.log(closing / x);
            double width = Math.sqrt(1 - 4 * least2 * xi / (1 - xi));
            double log = Math.log((1 + width) / (1 - width));
            double quark = Qcd.CF * (((1 + xi * xi) * log - 1.5 * width) / (1 - xi) + (2 + xi) * width);
            double gluon = Qcd.TR * (xi * xi + (1 - xi) * (1 - xi)) * (log - width);
            Sums sums = sums(x / xi, q2, propagators);
            f1 += weight * (quark * sums.even() + gluon * sums.gluon());
            fl += weight * width * xi * (2 * Qcd.CF * sums.even() + 4 * Qcd.TR * (1 - xi) * sums.gluon());
            xf3 += weight * (quark - Qcd.CF * (1 - xi) * width) * sums.odd();
        }
        return new Structure(f1 + fl, fl, xf3);
    }

    /** Returns dσ/dx dQ² at NLO, in pb/GeV². */
    public double differential(double x, double q2) {
        if (!(x > 0 && x < 1 && q2 > 0 && q2 <= x * setup.s())) {
            throw new IllegalArgumentException(
                    "x = " + x + " and Q^2 = " + q2 + " GeV^2 are out of reach at s = " + setup.s() + " GeV^2");
        }
        return differential(x, q2, structure(x, q2, Scales.CENTRAL));
    }

    /** Returns the NLO cross section without its couplings and propagator, as experiments publish it. */
    public double reduced(double x, double q2) {
        DisBorn.Propagators at = setup.born().at(q2);
        boolean charged = setup.born().scatteredLepton() != setup.born().lepton();
        double unit = charged
                ? Math.pow(at.boson() / (2 * Electroweak.of(setup.card()).sin2()), 2) / 2
                : at.photon() * at.photon() * (1 + Math.pow(1 - y(x, q2), 2));
        return x * differential(x, q2) / (DisBorn.flux(q2) * unit);
    }

    private double y(double x, double q2) {
        return q2 / (x * setup.s());
    }

    private double differential(double x, double q2, Structure f) {
        double y = y(x, q2);
        double opposite = (1 - y) * (1 - y);
        return DisBorn.flux(q2) / x * ((1 + opposite) * f.f2() - y * y * f.fl() + (1 - opposite) * f.xf3());
    }

    /** The gluon leaves xF₃ alone, since it gives quarks and antiquarks alike. */
    private Structure structure(double x, double q2, Scales scales) {
        Coefficients scheme = theory.coefficients();
        Convolution points = new Convolution(x);
        double[] c2 = points.weights(scheme.f2Quark().plus(scales.log(), Coefficients.P_QQ));
        double[] c2Gluon = points.weights(scheme.f2Gluon().plus(scales.log(), Coefficients.P_QG));
        double[] cl = points.weights(scheme.flQuark());
        double[] clGluon = points.weights(Coefficients.FL_GLUON);
        double[] c3Extra = points.weights(scheme.f3Excess());
        DisBorn.Propagators propagators = setup.born().at(q2);
        double a = theory.coupling(scales.muR2(q2));
        double f2 = 0;
        double fl = 0;
        double xf3 = 0;
        for (int i = 0; i < points.size(); i++) {
            Sums sums = sums(x / points.z(i), scales.muF2(q2), propagators);
            double born = i == 0 ? 1 : 0;
            f2 += (born + a * c2[i]) * sums.even() + a * c2Gluon[i] * sums.gluon();
            fl += a * (cl[i] * sums.even() + clGluon[i] * sums.gluon());
            xf3 += (born + a * (c2[i] + c3Extra[i])) * sums.odd();
        }
        return new Structure(f2, fl, xf3);
    }

    private Sums sums(double x, double muF2, DisBorn.Propagators propagators) {
        double[] xf = new double[Pdf.PARTONS];
        theory.partons().fill(setup.side(), x, muF2, xf);
        double even = 0;
        double odd = 0;
        double couplings = 0;
        for (DisBorn.Channel channel : setup.born().channels()) {
            Helicities c = propagators.helicities(channel);
            double quark = xf[GLUON + channel.struck()];
            even += quark * c.total() / 2;
            odd += quark * (c.same() - c.opposite()) / 2;
            couplings += c.total() / 2;
        }
        return new Sums(even, odd, couplings * xf[GLUON]);
    }
}
