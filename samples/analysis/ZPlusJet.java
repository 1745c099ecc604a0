// Run it with: laddermc analyse z.lhe.gz --analysis samples/analysis/ZPlusJet.java --out zjet.yoda
// or name the file under "analyses" in a card.

import java.util.List;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.Profile;
import org.laddermc.analysis.Results;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Jets;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.Separation;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.event.FourVector;
import org.laddermc.histo.Axis;

/** How a jet balances a Z boson. */
public class ZPlusJet implements Analysis {
    private static final ZFinder Z = new ZFinder(Leptons.dressed(0.1, Cut.ptAbove(25).absEtaBelow(2.5)), 71, 111);
    private static final Jets JETS = new Jets(0.4, Cut.ptAbove(30).absEtaBelow(2.5));

    private Histo all;
    private Histo withJet;
    private Histo angle;
    private Profile balance;

    @Override
    public void book(Booking book) {
        Axis pt = Axis.of(10, 20, 30, 40, 60, 100, 200);
        all = book.histogram("z_pt", pt, Plot.spectrum("Z boson", "p_T", "GeV").logY());
        withJet = book.histogram("z_pt_with_jet", pt);
        angle = book.histogram("dphi", Axis.linear(10, 0, Math.PI), Plot.shape("Z and jet", "\\Delta\\phi", "").logY());
        balance = book.profile("balance", pt, Plot.of("Balance", "Z $p_T$ [GeV]", "jet $p_T$ / Z $p_T$"));
    }

    @Override
    public void analyse(EventView event) {
        event.get(Z).ifPresent(z -> {
            FourVector boson = z.momentum();
            all.fill(boson.pt());
            List<FourVector> jets = event.get(JETS);
            if (!jets.isEmpty() && boson.pt() > 0) {
                withJet.fill(boson.pt());
                angle.fill(Separation.deltaPhi(boson, jets.get(0)));
                balance.fill(boson.pt(), jets.get(0).pt() / boson.pt());
            }
        });
    }

    @Override
    public void finish(Results results) {
        results.normalise(angle);
        results.efficiency("jet_share", withJet, all, Plot.of("Z bosons with a jet", "Z $p_T$ [GeV]", "share"));
    }
}
