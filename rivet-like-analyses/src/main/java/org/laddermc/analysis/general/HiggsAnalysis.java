package org.laddermc.analysis.general;

import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.event.FourVector;
import org.laddermc.histo.Axis;

/** MC_HIGGS: a Higgs boson without cuts. */
public final class HiggsAnalysis implements Analysis, WithJets {
    private HiggsHistograms higgs;
    private Histo lowPt;
    private Histo mass;

    @Override
    public String name() {
        return "MC_HIGGS";
    }

    @Override
    public String summary() {
        return "Higgs: mass, pT, rapidity, and the jets beside it";
    }

    @Override
    public String description() {
        return """
                Takes the record's last copy of the Higgs boson, whether or not it has decayed, with no cuts. The jets
                are those of MC_JETS, without what it decays to.""";
    }

    @Override
    public void book(Booking book) {
        higgs = new HiggsHistograms(book);
        lowPt = book.histogram(
                "pt_low", Axis.linear(30, 0, 60), Plot.spectrum("Higgs transverse momentum", "p_T", "GeV"));
        mass = book.histogram(
                "mass",
                Axis.logarithmic(60, 5, 5000),
                Plot.spectrum("Higgs mass", "m", "GeV").logX().logY());
    }

    @Override
    public void analyse(EventView event) {
        HiggsDecay found = HiggsDecay.of(event);
        FourVector momentum = found.higgs();
        if (momentum != null) {
            higgs.fill(momentum, found.rest());
            lowPt.fill(momentum.pt());
            mass.fill(momentum.mass());
        }
    }
}
