package org.laddermc.analysis.published;

import java.util.List;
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

/** CDF_2009_I856131: the Z boson's rapidity at the Tevatron (arXiv:0908.3914). */
public final class Cdf2009ZRapidity implements Analysis, Selective {
    private static final ZFinder PAIR = new ZFinder(Leptons.dressed(0.2, Cut.NONE), 66, 116);
    private static final double ENERGY = 1960;

    private Histo total;
    private Histo rapidity;

    @Override
    public String name() {
        return "CDF_2009_I856131";
    }

    @Override
    public String summary() {
        return "Z cross section and rapidity at 1.96 TeV";
    }

    @Override
    public String description() {
        return """
                arXiv:0908.3914. Electrons dressed within 0.2, without cuts; the pair's mass is 66–116 GeV. The
                rapidity distribution is the mean of the two sides.""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.ppbar(ENERGY));
    }

    @Override
    public String cuts(String path) {
        return "66 < $m$ < 116 GeV";
    }

    @Override
    public void book(Booking book) {
        total = book.histogram(
                HepData.name(1, 1),
                Axis.of(ENERGY - 0.5, ENERGY + 0.5),
                Plot.of("Z cross section", "collision energy [GeV]", "$\\sigma$ [pb]"));
        rapidity = book.histogram(
                HepData.name(2, 1), Axis.linear(29, 0, 2.9), Plot.of("Z rapidity", "$|y|$", "$d\\sigma/dy$ [pb]"));
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR).filter(z -> z.flavour() == Pdg.ELECTRON).ifPresent(z -> {
            total.fill(ENERGY);
            rapidity.fill(Math.abs(z.momentum().rapidity()));
        });
    }

    @Override
    public void finish(Results results) {
        results.crossSection(rapidity, 0.5);
    }
}
