package org.laddermc.analysis.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Collider;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.internal.BreitFrame;
import org.laddermc.analysis.internal.Clustering;
import org.laddermc.analysis.internal.Selective;
import org.laddermc.analysis.projection.DisEvent;
import org.laddermc.analysis.projection.DisKinematics;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.event.Beams;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;

/** ZEUS_2010_I875006: dijets in neutral-current DIS (arXiv:1010.6167). */
public final class Zeus2010Dijets implements Analysis, Selective {
    private static final Axis Q2 = Axis.of(125, 250, 500, 1000, 2000, 5000, 20_000);
    private static final Axis ET = Axis.of(8, 15, 22, 30, 60);
    private static final Axis COARSE_ET = Axis.of(8, 16, 28, 60);
    private static final List<Axis> XI_BY_Q2 = List.of(
            Axis.of(-2.1, -1.65, -1.5, -1.3, -0.4),
            Axis.of(-2, -1.55, -1.4, -1.25, -0.4),
            Axis.of(-1.9, -1.45, -1.3, -1.15, -0.4),
            Axis.of(-1.7, -1.25, -1.15, -1, -0.25),
            Axis.of(-1.5, -1, -0.85, -0.2),
            Axis.of(-1.1, -0.75, -0.55, 0));

    private final List<Histo> xiByQ2 = new ArrayList<>();
    private final List<Histo> etByQ2 = new ArrayList<>();
    private Histo q2;
    private Histo x;
    private Histo et;
    private Histo mass;
    private Histo etaStar;
    private Histo xi;

    @Override
    public String name() {
        return "ZEUS_2010_I875006";
    }

    @Override
    public String summary() {
        return "Dijets in neutral-current DIS at HERA";
    }

    @Override
    public String description() {
        return """
                arXiv:1010.6167. Q² is 125–20000 GeV² and y 0.2–0.6. Jets are kT with R = 1 in the Breit frame, within
                −1 < η < 2.5 in the laboratory. The two of largest Breit-frame ET have ET > 8 GeV and a mass M above
                20 GeV. η* is half their distance in η, and ξ = x (1 + M²/Q²).""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(
                Collider.of(new Beams(-Pdg.ELECTRON, Pdg.PROTON, 27.5, 920)),
                Collider.of(new Beams(Pdg.ELECTRON, Pdg.PROTON, 27.5, 920)));
    }

    @Override
    public String cuts(String path) {
        return "125 < $Q^2$ < 20000 GeV$^2$; 0.2 < $y$ < 0.6; two jets of $E_T^B$ > 8 GeV; $M_{jj}$ > 20 GeV";
    }

    @Override
    public void book(Booking book) {
        String title = "Dijets";
        q2 = book.histogram(
                HepData.name(1, 1), Q2, plot(title, "Q^2", "GeV$^2$").logX());
        x = book.histogram(HepData.name(2, 1), Axis.of(1e-4, 0.01, 0.02, 0.035, 0.07, 0.1), plot(title, "x", ""));
        et = book.histogram(HepData.name(3, 1), ET, etPlot(title));
        mass = book.histogram(HepData.name(4, 1), Axis.of(20, 30, 45, 65, 120), plot(title, "M", "GeV"));
        etaStar = book.histogram(HepData.name(5, 1), Axis.of(0, 0.2, 0.4, 0.65, 0.95, 2), plot(title, "\\eta^*", ""));
        xi = book.histogram(HepData.name(6, 1), Axis.of(-2, -1.6, -1.45, -1.3, -1.1, 0), xiPlot(title));
        for (int bin = 1; bin <= Q2.bins(); bin++) {
            xiByQ2.add(book.histogram(HepData.name(6 + bin, 1), XI_BY_Q2.get(bin - 1), xiPlot(title(bin))));
        }
        for (int bin = 1; bin <= Q2.bins(); bin++) {
            etByQ2.add(book.histogram(HepData.name(12 + bin, 1), bin <= 4 ? ET : COARSE_ET, etPlot(title(bin))));
        }
    }

    private static String title(int bin) {
        return "Dijets, $Q^2$ = " + Math.round(Q2.low(bin)) + "–" + Math.round(Q2.high(bin)) + " GeV$^2$";
    }

    private static Plot etPlot(String title) {
        return plot(title, "\\bar{E}_T", "GeV");
    }

    private static Plot xiPlot(String title) {
        return plot(title, "\\log_{10}\\xi", "");
    }

    private static Plot plot(String title, String symbol, String unit) {
        return Plot.spectrum(title, symbol, unit).logY().furtherJets();
    }

    @Override
    public void analyse(EventView event) {
        event.get(new DisKinematics()).filter(Zeus2010Dijets::accepts).ifPresent(dis -> {
            List<FourVector> jets = jets(dis, event);
            if (jets.size() >= 2 && jets.get(0).plus(jets.get(1)).mass() > 20) {
                fill(dis, jets.get(0), jets.get(1));
            }
        });
    }

    private static boolean accepts(DisEvent dis) {
        return !dis.isChargedCurrent() && dis.q2() >= 125 && dis.q2() < 20_000 && dis.y() >= 0.2 && dis.y() < 0.6;
    }

    /** Returns the accepted jets in the Breit frame, in falling ET. */
    private static List<FourVector> jets(DisEvent dis, EventView event) {
        FourVector proton = dis.hadron().momentum();
        BreitFrame frame = new BreitFrame(proton, dis.incoming().momentum(), dis.q());
        return Clustering.jets(dis.hadronicStateInBreitFrame(event), Clustering.Algorithm.KT, 1).stream()
                .filter(jet -> transverseEnergy(jet) > 8)
                .filter(jet -> {
                    double eta =
                            Math.signum(proton.pz()) * frame.toLaboratory(jet).eta();
                    return eta > -1 && eta < 2.5;
                })
                .sorted(Comparator.comparingDouble(Zeus2010Dijets::transverseEnergy)
                        .reversed())
                .toList();
    }

    private void fill(DisEvent dis, FourVector first, FourVector second) {
        FourVector pair = first.plus(second);
        double meanEt = (transverseEnergy(first) + transverseEnergy(second)) / 2;
        double logXi = Math.log10(dis.x() * (1 + pair.mass2() / dis.q2()));
        q2.fill(dis.q2());
        x.fill(dis.x());
        et.fill(meanEt);
        mass.fill(pair.mass());
        etaStar.fill(Math.abs(first.eta() - second.eta()) / 2);
        xi.fill(logXi);
        int range = Q2.find(dis.q2()) - 1;
        xiByQ2.get(range).fill(logXi);
        etByQ2.get(range).fill(meanEt);
    }

    private static double transverseEnergy(FourVector jet) {
        return jet.e() * jet.pt() / jet.p();
    }
}
