package org.laddermc.analysis.published;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Collider;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.Results;
import org.laddermc.analysis.internal.Selective;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;

/** ATLAS_2019_I1768911: the Z boson's pT and φ* at 13 TeV (arXiv:1912.02844). */
public final class Atlas2019ZPt implements Analysis, Selective {
    private static final ZFinder PAIR =
            new ZFinder(Leptons.dressed(0.1, Cut.ptAbove(27).absEtaBelow(2.5)), 66, 116);

    private Histo pt;
    private Histo phiStar;

    @Override
    public String name() {
        return "ATLAS_2019_I1768911";
    }

    @Override
    public String summary() {
        return "Z pT and φ* at 13 TeV";
    }

    @Override
    public String description() {
        return """
                arXiv:1912.02844. Electrons or muons, dressed within 0.1, with pT > 27 GeV and |η| < 2.5; the
                pair's mass is 66–116 GeV. Both distributions have unit area.""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.pp(13000));
    }

    @Override
    public String cuts(String path) {
        return "$p_T^\\ell$ > 27 GeV; $|\\eta^\\ell|$ < 2.5; 66 < $m$ < 116 GeV";
    }

    @Override
    public void book(Booking book) {
        Axis bins = Axis.of(DoubleStream.concat(Arrays.stream(HepData.ATLAS_Z_PT.edges()), DoubleStream.of(2500))
                .toArray());
        String title = "Z bosons at 13 TeV";
        pt = book.histogram(
                HepData.name(27, 1),
                bins,
                Plot.shape(title, "p_T", "GeV").logX().logY());
        phiStar = book.histogram(
                HepData.name(28, 1),
                HepData.ATLAS_PHI_STAR,
                Plot.shape(title, "\\phi^*", "").logX().logY());
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR).filter(z -> z.flavour() != Pdg.TAU).ifPresent(z -> {
            pt.fill(z.momentum().pt());
            phiStar.fill(z.phiStar());
        });
    }

    @Override
    public void finish(Results results) {
        results.normalise(pt);
        results.normalise(phiStar);
    }
}
