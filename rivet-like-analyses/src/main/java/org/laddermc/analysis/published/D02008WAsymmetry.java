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
import org.laddermc.event.Beams;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;

/** D0_2008_S7837160: the charge asymmetry of electrons from W bosons at the Tevatron (arXiv:0807.3367). */
public final class D02008WAsymmetry implements Analysis, Selective {
    private static final WFinder PAIR =
            new WFinder(Leptons.dressed(0.2, Cut.ptAbove(25).absEtaBelow(5)), 25, 0);
    private static final Axis ETA = Axis.of(0, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.6, 1.8, 2, 2.2, 2.6, 3.2);

    /**
     * The order of the data's columns, in which the first lies between the other two and has the smallest errors.
     * Rivet 3.1's routine puts the inclusive range last.
     */
    private static final List<String> RANGES = List.of("above 25 GeV", "25–35 GeV", "above 35 GeV");

    private static final double PERCENT = 100;

    private final List<Histo> plus = new ArrayList<>();
    private final List<Histo> minus = new ArrayList<>();
    private int protonDirection;

    @Override
    public String name() {
        return "D0_2008_S7837160";
    }

    @Override
    public String summary() {
        return "Electron charge asymmetry of W bosons at 1.96 TeV";
    }

    @Override
    public String description() {
        return """
                arXiv:0807.3367. An electron dressed within 0.2, its pT and the missing pT above 25 GeV, and the
                pair's mass 60–100 GeV. The asymmetry is in per cent. The charge is reversed on the antiproton's
                side, so W+ or W- events alone are enough.""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.ppbar(1960));
    }

    @Override
    public String cuts(String path) {
        return "electron and missing $p_T$ > 25 GeV; 60 < $m$ < 100 GeV";
    }

    @Override
    public void book(Booking book) {
        Beams beams = book.run().beams();
        protonDirection = beams == null ? 1 : Integer.signum(beams.id1());
        for (int column = 1; column <= RANGES.size(); column++) {
            plus.add(book.histogram("plus" + column, ETA));
            minus.add(book.histogram("minus" + column, ETA));
        }
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR).filter(w -> w.lepton().flavour() == Pdg.ELECTRON).ifPresent(w -> {
            double mass = w.momentum().mass();
            if (mass >= 60 && mass < 100) {
                FourVector electron = w.lepton().momentum();
                double eta = protonDirection * electron.eta();
                List<Histo> side = eta * w.lepton().charge() > 0 ? plus : minus;
                side.get(electron.pt() < 35 ? 1 : 2).fill(Math.abs(eta));
                side.get(0).fill(Math.abs(eta));
            }
        });
    }

    @Override
    public void finish(Results results) {
        for (int i = 0; i < RANGES.size(); i++) {
            Plot plot = Plot.of("Electron charge asymmetry, $E_T$ " + RANGES.get(i), "$|\\eta|$", "$A$ [per cent]");
            results.asymmetry(HepData.name(1, i + 1), plus.get(i), minus.get(i), PERCENT, plot);
        }
    }
}
