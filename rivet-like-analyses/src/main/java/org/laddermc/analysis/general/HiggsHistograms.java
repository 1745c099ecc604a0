package org.laddermc.analysis.general;

import java.util.List;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.event.FourVector;
import org.laddermc.histo.Axis;

/** What MC_HIGGS and MC_VH both measure of a Higgs boson and the jets beside it. */
final class HiggsHistograms {
    static final Axis PT = Axis.of(0, 10, 20, 30, 40, 60, 80, 100, 120, 160, 200, 250, 300, 400, 600, 1000);

    private final Histo pt;
    private final Histo rapidity;
    private final Histo jets;
    private final Histo jetPt;
    private final Histo jetRapidity;

    HiggsHistograms(Booking book) {
        pt = book.histogram(
                "pt",
                PT,
                Plot.spectrum("Higgs transverse momentum", "p_T", "GeV").logY());
        rapidity = book.histogram("y", BosonHistograms.RAPIDITY, Plot.spectrum("Higgs rapidity", "|y|", ""));
        jets = book.histogram(
                "jets",
                Axis.linear(6, -0.5, 5.5),
                Plot.of("Exactly $N$ jets", "$N$", "$\\sigma$ [pb]").logY().furtherJets());
        jetPt = book.histogram(
                "jet1_pt",
                Axis.logarithmic(20, 20, 2000),
                Plot.spectrum("Jet 1 transverse momentum", "p_T", "GeV").logX().logY());
        jetRapidity = book.histogram(
                "jet1_dy",
                Axis.linear(16, 0, 8),
                Plot.spectrum("Rapidity gap between the Higgs and jet 1", "\\Delta y", "")
                        .logY());
    }

    /** Fills from the Higgs boson and the event without it. */
    void fill(FourVector higgs, EventView rest) {
        pt.fill(higgs.pt());
        rapidity.fill(Math.abs(higgs.rapidity()));
        List<FourVector> found = rest.get(JetAnalysis.JETS);
        jets.fill(found.size());
        if (!found.isEmpty()) {
            jetPt.fill(found.get(0).pt());
            jetRapidity.fill(Math.abs(found.get(0).rapidity() - higgs.rapidity()));
        }
    }
}
