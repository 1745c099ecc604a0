package org.laddermc.analysis.general;

import java.util.Optional;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.Profile;
import org.laddermc.analysis.projection.CollinsSoper;
import org.laddermc.analysis.projection.Separation;
import org.laddermc.event.FourVector;
import org.laddermc.histo.Axis;

/** What MC_Z and MC_W both measure of a boson and the angles of its decay. */
final class BosonHistograms {
    static final Axis RAPIDITY = Axis.linear(20, 0, 5);

    private static final Axis PT =
            Axis.of(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 25, 30, 35, 40, 50, 60, 80, 100, 150, 200, 300, 500);
    private static final Axis ASYMMETRY_MASS =
            Axis.of(40, 50, 60, 66, 72, 78, 82, 86, 88, 90, 92, 94, 96, 100, 106, 116, 130, 150, 200, 300);

    private final Orientation orientation;
    private final Histo mass;
    private final Histo wideMass;
    private final Histo pt;
    private final Histo widePt;
    private final Histo rapidity;
    private final Histo phiStar;
    private final Histo cosTheta;
    private final Histo phi;
    private final Profile[] coefficients = new Profile[5];
    private final Profile asymmetryByMass;
    private final Profile asymmetryByRapidity;
    private final Optional<CentreOfMassHistograms> centreOfMass;

    BosonHistograms(Booking book, String boson, Axis peak) {
        orientation = Orientation.of(book);
        Plot massPlot = Plot.spectrum(boson + " mass", "m", "GeV").logY();
        mass = book.histogram("mass", peak, massPlot);
        wideMass = book.histogram("mass_wide", Axis.logarithmic(60, 5, 5000), massPlot.logX());
        Plot ptPlot = Plot.spectrum(boson + " transverse momentum", "p_T", "GeV")
                .logX()
                .logY();
        pt = book.histogram("pt", PT, ptPlot);
        widePt = book.histogram("pt_wide", Axis.logarithmic(40, 0.3, 3000), ptPlot);
        rapidity = book.histogram("y", RAPIDITY, Plot.spectrum(boson + " rapidity", "|y|", ""));
        phiStar = book.histogram(
                "phi_star",
                Axis.logarithmic(32, 1e-3, 10),
                Plot.spectrum(boson + " $\\phi^*$", "\\phi^*", "").logX().logY());
        cosTheta = book.histogram(
                "cos_theta", Axis.linear(20, -1, 1), Plot.spectrum("Collins–Soper polar angle", "\\cos\\theta", ""));
        phi = book.histogram("phi", Axis.linear(16, 0, Math.PI), Plot.spectrum("Collins–Soper azimuth", "|\\phi|", ""));
        for (int i = 0; i < coefficients.length; i++) {
            String symbol = "$A_" + i + "$";
            coefficients[i] = book.profile(
                    "A" + i,
                    PT,
                    Plot.of(boson + " angular coefficient " + symbol, "$p_T$ [GeV]", symbol)
                            .logX());
        }
        String asymmetry = "Forward–backward asymmetry";
        asymmetryByMass = book.profile(
                "afb_mass",
                ASYMMETRY_MASS,
                Plot.of(asymmetry, "$m$ [GeV]", "$A_{FB}$").logX());
        asymmetryByRapidity = book.profile("afb_y", Axis.linear(10, 0, 5), Plot.of(asymmetry, "$|y|$", "$A_{FB}$"));
        centreOfMass = CentreOfMassHistograms.of(book, boson);
    }

    /** Fills from a decay into a lepton, which is negative or a neutrino, and an antilepton. */
    void fill(FourVector lepton, FourVector antilepton) {
        FourVector boson = lepton.plus(antilepton);
        double m = boson.mass();
        if (!(m > 0)) {
            return;
        }
        double transverse = boson.pt();
        double y = Math.abs(boson.rapidity());
        mass.fill(m);
        wideMass.fill(m);
        pt.fill(transverse);
        widePt.fill(transverse);
        rapidity.fill(y);
        centreOfMass.ifPresent(histograms -> histograms.fill(boson));
        phiStar.fill(Separation.phiStar(lepton, antilepton));
        CollinsSoper angles = CollinsSoper.of(lepton, boson, orientation.plusZIsForward(boson));
        cosTheta.fill(angles.cosTheta());
        phi.fill(Math.abs(angles.phi()));
        coefficients[0].fill(transverse, angles.a0());
        coefficients[1].fill(transverse, angles.a1());
        coefficients[2].fill(transverse, angles.a2());
        coefficients[3].fill(transverse, angles.a3());
        coefficients[4].fill(transverse, angles.a4());
        asymmetryByMass.fill(m, Math.signum(angles.cosTheta()));
        asymmetryByRapidity.fill(y, Math.signum(angles.cosTheta()));
    }
}
