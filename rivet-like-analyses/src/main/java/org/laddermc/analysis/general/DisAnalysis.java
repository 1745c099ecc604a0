package org.laddermc.analysis.general;

import java.util.Comparator;
import java.util.List;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.Profile;
import org.laddermc.analysis.internal.Selective;
import org.laddermc.analysis.projection.AntiKt;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.DisKinematics;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.event.FourVector;
import org.laddermc.histo.Axis;

/** MC_DIS: the kinematics of deep-inelastic scattering, and its hadronic final state in the Breit frame. */
public final class DisAnalysis implements Analysis, Selective {
    private static final Cut JET_CUT = Cut.ptAbove(5);
    private static final double JET_RADIUS = 1;

    private Histo x;
    private Histo q2;
    private Histo y;
    private Histo thrust;
    private Profile meanThrust;
    private Histo jetCount;
    private Histo jetPt;
    private Histo jetEta;
    private Profile cosPhi;
    private Profile cos2Phi;

    @Override
    public String name() {
        return "MC_DIS";
    }

    @Override
    public String summary() {
        return "DIS: x, Q², y, Breit-frame thrust and jets, azimuthal moments";
    }

    @Override
    public String description() {
        return """
                Neutral and charged current, with the kinematics of the leptons and no cuts. In the Breit frame the
                proton runs along +z. Thrust is τ = 1 − (2/Q) Σ|pz| over the current hemisphere, pz < 0. Jets are
                anti-kT with R = 1 and pT > 5 GeV. The moments <cos φ> and <cos 2φ> are those of the jet with the
                largest E − pz, with φ measured from the leptons' transverse momentum.""";
    }

    @Override
    public String cuts(String path) {
        return path.matches(".*/(jet|cos).*") ? "anti-$k_T$ jets in the Breit frame, $R$ = 1; $p_T$ > 5 GeV" : "";
    }

    @Override
    public void book(Booking book) {
        x = book.histogram(
                "x",
                Axis.logarithmic(25, 1e-5, 1),
                Plot.spectrum("Bjorken $x$", "x", "").logX().logY());
        q2 = book.histogram(
                "q2",
                Axis.logarithmic(25, 1, 1e5),
                Plot.spectrum("Virtuality", "Q^2", "GeV$^2$").logX().logY());
        y = book.histogram(
                "y",
                Axis.linear(20, 0, 1),
                Plot.spectrum("Inelasticity", "y", "").logY());
        // An empty current hemisphere gives exactly 1, and an event without emission 0 give or take rounding.
        thrust = book.histogram(
                "thrust",
                Axis.linear(21, -0.025, 1.025),
                Plot.spectrum("Breit-frame thrust", "\\tau", "").logY());
        meanThrust = book.profile(
                "mean_thrust",
                Axis.logarithmic(16, 2, 320),
                Plot.of("Mean Breit-frame thrust", "$Q$ [GeV]", "mean $\\tau$").logX());
        jetCount = book.histogram(
                "jet_multiplicity",
                Axis.linear(6, -0.5, 5.5),
                Plot.of("Breit-frame jets", "$N$", "$\\sigma$ [pb]").logY().furtherJets());
        Axis momenta = Axis.of(5, 7, 9, 11, 14, 18, 23, 30, 40, 55, 80);
        String all = "All Breit-frame jets";
        jetPt = book.histogram(
                "jet_pt",
                momenta,
                Plot.spectrum(all, "p_T", "GeV").logX().logY().furtherJets());
        jetEta = book.histogram(
                "jet_eta",
                Axis.linear(20, -3, 7),
                Plot.spectrum(all, "\\eta", "").furtherJets());
        String azimuth = "Azimuth of the current jet";
        cosPhi = book.profile(
                "cos_phi",
                momenta,
                Plot.of(azimuth, "$p_T$ [GeV]", "mean $\\cos\\phi$").logX());
        cos2Phi = book.profile(
                "cos_2phi",
                momenta,
                Plot.of(azimuth, "$p_T$ [GeV]", "mean $\\cos 2\\phi$").logX());
    }

    @Override
    public void analyse(EventView event) {
        event.get(new DisKinematics()).ifPresent(dis -> {
            x.fill(dis.x());
            q2.fill(dis.q2());
            y.fill(dis.y());
            List<FourVector> hadrons = dis.hadronicStateInBreitFrame(event);
            fillThrust(hadrons, Math.sqrt(dis.q2()));
            fillJets(AntiKt.jets(hadrons, JET_RADIUS, JET_CUT));
        });
    }

    private void fillThrust(List<FourVector> hadrons, double q) {
        double tau = 1;
        for (FourVector p : hadrons) {
            tau += 2 * Math.min(p.pz(), 0) / q;
        }
        thrust.fill(tau);
        meanThrust.fill(q, tau);
    }

    private void fillJets(List<FourVector> jets) {
        jetCount.fill(jets.size());
        for (FourVector jet : jets) {
            jetPt.fill(jet.pt());
            jetEta.fill(jet.eta());
        }
        jets.stream().max(Comparator.comparingDouble(jet -> jet.e() - jet.pz())).ifPresent(current -> {
            double cos = current.px() / current.pt();
            cosPhi.fill(current.pt(), cos);
            cos2Phi.fill(current.pt(), 2 * cos * cos - 1);
        });
    }
}
