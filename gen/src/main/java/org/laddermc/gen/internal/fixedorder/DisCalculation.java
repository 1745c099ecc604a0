package org.laddermc.gen.internal.fixedorder;

import static org.laddermc.gen.internal.fixedorder.Densities.GLUON;

import org.laddermc.gen.internal.hard.DisBorn;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.Electroweak;
import org.laddermc.gen.internal.hard.Helicities;
import org.laddermc.pdf.Pdf;

/**
 * Deep-inelastic scattering: dσ/dx dQ² = 2π/(xQ⁴) · (Y₊F₂ − y²F_L + Y₋xF₃), with Y± = 1 ± (1−y)². The structure
 * functions hold the couplings and propagators, and xF₃ holds the sign of the lepton's charge.
 */
public final class DisCalculation implements Calculation {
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
    public double lo() {
        return DisRegion.integrate(setup, (x, q2) -> {
            Sums sums = sums(x, q2, setup.born().at(q2));
            return differential(x, q2, new Structure(sums.even(), 0, sums.odd()));
        });
    }

    @Override
    public double nlo(Scales scales) {
        return DisRegion.integrate(setup, (x, q2) -> differential(x, q2, structure(x, q2, scales)));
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
        theory.partons().fill(x, muF2, xf);
        double even = 0;
        double odd = 0;
        double couplings = 0;
        for (DisBorn.Channel channel : setup.born().channels()) {
            Helicities c = propagators.helicities(channel);
            double quark = xf[GLUON + setup.sign() * channel.struck()];
            even += quark * c.total() / 2;
            odd += quark * (c.same() - c.opposite()) / 2;
            couplings += c.total() / 2;
        }
        return new Sums(even, odd, couplings * xf[GLUON]);
    }
}
