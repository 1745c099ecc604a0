package org.laddermc.analysis.general;

import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.event.FourVector;
import org.laddermc.histo.Axis;

/** The spectra of one lepton. */
final class LeptonHistograms {
    static final Axis PT =
            Axis.of(0, 5, 10, 15, 20, 25, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 55, 60, 70, 80, 100, 150, 200);

    private final Histo pt;
    private final Histo eta;

    LeptonHistograms(Booking book, String name, String title) {
        pt = book.histogram(
                name + "_pt",
                PT,
                Plot.spectrum(title + " transverse momentum", "p_T", "GeV").logY());
        eta = book.histogram(
                name + "_eta", BosonHistograms.RAPIDITY, Plot.spectrum(title + " pseudorapidity", "|\\eta|", ""));
    }

    void fill(FourVector lepton) {
        pt.fill(lepton.pt());
        eta.fill(Math.abs(lepton.eta()));
    }
}
