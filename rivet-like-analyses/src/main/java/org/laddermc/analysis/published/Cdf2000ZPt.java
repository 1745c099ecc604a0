package org.laddermc.analysis.published;

import java.util.List;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Collider;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.internal.Selective;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;

/** CDF_2000_S4155203: the Z boson's pT at 1.8 TeV (arXiv:hep-ex/0001021). */
public final class Cdf2000ZPt implements Analysis, Selective {
    private static final ZFinder PAIR = new ZFinder(Leptons.bare(Cut.NONE), 66, 116);
    private static final Axis PT = Axis.of(
            0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10, 10.5, 11, 11.5, 12, 13,
            14, 15, 16, 17, 18, 19, 20, 22, 24, 26, 28, 30, 34, 38, 42, 46, 50, 60, 70, 80, 90, 100, 125, 150, 200);

    private Histo pt;

    @Override
    public String name() {
        return "CDF_2000_S4155203";
    }

    @Override
    public String summary() {
        return "Z pT at 1.8 TeV";
    }

    @Override
    public String description() {
        return "arXiv:hep-ex/0001021. Bare electrons, without cuts; the pair's mass is 66–116 GeV.";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.ppbar(1800));
    }

    @Override
    public String cuts(String path) {
        return "66 < $m$ < 116 GeV";
    }

    @Override
    public void book(Booking book) {
        pt = book.histogram(
                HepData.name(1, 1),
                PT,
                Plot.spectrum("Z bosons at 1.8 TeV", "p_T", "GeV").logY());
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR)
                .filter(z -> z.flavour() == Pdg.ELECTRON)
                .ifPresent(z -> pt.fill(z.momentum().pt()));
    }
}
