package org.laddermc.analysis.general;

import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.histo.Axis;

/** MC_Z: a lepton pair without cuts. */
public final class ZAnalysis implements Analysis {
    private static final ZFinder PAIR = new ZFinder(Leptons.dressed(0.1, Cut.NONE), 0, Double.POSITIVE_INFINITY);

    private BosonHistograms boson;
    private LeptonHistograms negative;
    private LeptonHistograms positive;

    @Override
    public String name() {
        return "MC_Z";
    }

    @Override
    public String summary() {
        return "Z/γ*: mass, pT, rapidity, φ*, lepton spectra, forward–backward asymmetry, A0 to A4";
    }

    @Override
    public String description() {
        return """
                Takes the pair of prompt leptons, dressed within 0.1, that is nearest to the Z mass, with no cut on
                the leptons or the mass. Angles are the negative lepton's in the Collins–Soper frame. Forward is the
                pair's direction in pp collisions, and the proton's in p pbar.""";
    }

    @Override
    public void book(Booking book) {
        boson = new BosonHistograms(book, "Z", Axis.linear(50, 66, 116));
        negative = new LeptonHistograms(book, "lepton", "Negative lepton");
        positive = new LeptonHistograms(book, "antilepton", "Positive lepton");
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR).ifPresent(z -> {
            boson.fill(z.negative().momentum(), z.positive().momentum());
            negative.fill(z.negative().momentum());
            positive.fill(z.positive().momentum());
        });
    }
}
