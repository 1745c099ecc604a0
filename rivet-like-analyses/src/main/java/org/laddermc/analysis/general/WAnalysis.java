package org.laddermc.analysis.general;

import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.Profile;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.WCandidate;
import org.laddermc.analysis.projection.WFinder;
import org.laddermc.event.FourVector;
import org.laddermc.histo.Axis;

/** MC_W: a lepton and a neutrino without cuts. */
public final class WAnalysis implements Analysis {
    private static final WFinder PAIR = new WFinder(Leptons.dressed(0.1, Cut.NONE), 0, 0);

    private Orientation orientation;
    private BosonHistograms boson;
    private LeptonHistograms lepton;
    private Histo missingPt;
    private Histo transverseMass;
    private Profile leptonAsymmetry;
    private Profile bosonAsymmetry;

    @Override
    public String name() {
        return "MC_W";
    }

    @Override
    public String summary() {
        return "W: mass, mT, pT, rapidity, φ*, lepton spectra, charge asymmetries, A0 to A4";
    }

    @Override
    public String description() {
        return """
                Takes the hardest prompt lepton, dressed within 0.1, and the neutrinos, with no cuts. Angles are those
                of the negative lepton or the neutrino in the Collins–Soper frame. In pp collisions the charge
                asymmetries need both W+ and W- events. In p pbar the charge is reversed on the antiproton's side, so
                either is enough.""";
    }

    @Override
    public void book(Booking book) {
        orientation = Orientation.of(book);
        boson = new BosonHistograms(book, "W", Axis.linear(40, 60, 100));
        lepton = new LeptonHistograms(book, "lepton", "Charged lepton");
        missingPt = book.histogram(
                "missing_pt",
                LeptonHistograms.PT,
                Plot.spectrum("Missing transverse momentum", "p_T", "GeV").logY());
        transverseMass = book.histogram(
                "mt",
                Axis.linear(60, 0, 120),
                Plot.spectrum("W transverse mass", "m_T", "GeV").logY());
        Axis folded = BosonHistograms.RAPIDITY;
        leptonAsymmetry = book.profile("asymmetry_eta", folded, Plot.of("Lepton charge asymmetry", "$|\\eta|$", "$A$"));
        bosonAsymmetry = book.profile("asymmetry_y", folded, Plot.of("W charge asymmetry", "$|y|$", "$A$"));
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR).ifPresent(this::fill);
    }

    private void fill(WCandidate w) {
        FourVector charged = w.lepton().momentum();
        FourVector pair = w.momentum();
        int charge = w.lepton().charge();
        boson.fill(charge < 0 ? charged : w.neutrino(), charge < 0 ? w.neutrino() : charged);
        lepton.fill(charged);
        missingPt.fill(w.neutrino().pt());
        transverseMass.fill(w.transverseMass());
        leptonAsymmetry.fill(Math.abs(charged.eta()), orientation.keepsCharge(charged) ? charge : -charge);
        bosonAsymmetry.fill(Math.abs(pair.rapidity()), orientation.keepsCharge(pair) ? charge : -charge);
    }
}
