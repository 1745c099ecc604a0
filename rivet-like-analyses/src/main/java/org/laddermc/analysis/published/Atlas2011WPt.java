package org.laddermc.analysis.published;

import java.util.ArrayList;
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
import org.laddermc.analysis.projection.WFinder;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;

/** ATLAS_2011_I925932: the W boson's pT at 7 TeV (arXiv:1108.6308). */
public final class Atlas2011WPt implements Analysis, Selective {
    private static final Cut LEPTON = Cut.ptAbove(20).absEtaBelow(2.4);

    private final List<Channel> channels = new ArrayList<>();

    private record Channel(int flavour, WFinder finder, Histo pt) {}

    @Override
    public String name() {
        return "ATLAS_2011_I925932";
    }

    @Override
    public String summary() {
        return "W pT at 7 TeV";
    }

    @Override
    public String description() {
        return """
                arXiv:1108.6308. A lepton with pT > 20 GeV and |η| < 2.4, missing pT > 25 GeV and mT > 40 GeV.
                Electrons fill d01 and muons d02; y01 is for leptons dressed within 0.2 and y02 for bare ones. All
                have unit area, and the data are for both charges together.""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.pp(7000));
    }

    @Override
    public String cuts(String path) {
        return "$p_T^\\ell$ > 20 GeV; $|\\eta^\\ell|$ < 2.4; missing $p_T$ > 25 GeV; $m_T$ > 40 GeV";
    }

    @Override
    public void book(Booking book) {
        add(book, HepData.name(1, 1), Pdg.ELECTRON, 0.2, "dressed electron");
        add(book, HepData.name(1, 2), Pdg.ELECTRON, 0, "bare electron");
        add(book, HepData.name(2, 1), Pdg.MUON, 0.2, "dressed muon");
        add(book, HepData.name(2, 2), Pdg.MUON, 0, "bare muon");
    }

    private void add(Booking book, String name, int flavour, double cone, String lepton) {
        Axis axis = Axis.of(0, 8, 23, 38, 55, 75, 95, 120, 145, 175, 210, 300);
        Histo pt = book.histogram(
                name, axis, Plot.shape("W bosons, " + lepton, "p_T", "GeV").logY());
        channels.add(new Channel(flavour, new WFinder(Leptons.dressed(cone, LEPTON), 25, 40), pt));
    }

    @Override
    public void analyse(EventView event) {
        for (Channel channel : channels) {
            event.get(channel.finder)
                    .filter(w -> w.lepton().flavour() == channel.flavour)
                    .ifPresent(w -> channel.pt.fill(w.momentum().pt()));
        }
    }

    @Override
    public void finish(Results results) {
        channels.forEach(channel -> results.normalise(channel.pt));
    }
}
