package org.laddermc.analysis.published;

import java.util.List;
import java.util.function.Predicate;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Collider;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.internal.Selective;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Lepton;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;

/** CMS_2018_I1711625: the mass of Drell–Yan pairs from 15 GeV to 3 TeV, at 13 TeV (arXiv:1812.10529). */
public final class Cms2018DrellYanMass implements Analysis, Selective {
    private static final Axis MASS = Axis.of(
            15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 64, 68, 72, 76, 81, 86, 91, 96, 101, 106, 110, 115, 120, 126, 133,
            141, 150, 160, 171, 185, 200, 220, 243, 273, 320, 380, 440, 510, 600, 700, 830, 1000, 1500, 3000);
    private static final Leptons DRESSED = Leptons.dressed(0.1, Cut.NONE);
    private static final Leptons BARE = Leptons.bare(Cut.ptAbove(10).absEtaBelow(2.5));

    private Histo all;
    private Histo muons;
    private Histo electrons;

    @Override
    public String name() {
        return "CMS_2018_I1711625";
    }

    @Override
    public String summary() {
        return "Drell–Yan mass from 15 GeV to 3 TeV, at 13 TeV";
    }

    @Override
    public String description() {
        return """
                arXiv:1812.10529. d03: muons dressed within 0.1, without cuts. d05: bare muons with pT > 22 and 10
                GeV and |η| < 2.4. d06: bare electrons with pT > 30 and 10 GeV and |η| < 2.5, outside
                1.4442–1.566.""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.pp(13000));
    }

    @Override
    public String cuts(String path) {
        return path.contains("/d03")
                ? ""
                : path.contains("/d05")
                        ? "$p_T^\\ell$ > 22 and 10 GeV; $|\\eta^\\ell|$ < 2.4"
                        : "$p_T^\\ell$ > 30 and 10 GeV; $|\\eta^\\ell|$ < 2.5, outside 1.4442–1.566";
    }

    @Override
    public void book(Booking book) {
        all = mass(book, 3, "Dressed muons, no cuts");
        muons = mass(book, 5, "Bare muons in the acceptance");
        electrons = mass(book, 6, "Bare electrons in the acceptance");
    }

    @Override
    public void analyse(EventView event) {
        fill(all, event.get(DRESSED), Pdg.MUON, 0, p -> true);
        fill(muons, event.get(BARE), Pdg.MUON, 22, p -> Math.abs(p.eta()) < 2.4);
        fill(
                electrons,
                event.get(BARE),
                Pdg.ELECTRON,
                30,
                p -> Math.abs(p.eta()) <= 1.4442 || Math.abs(p.eta()) >= 1.566);
    }

    /** Fills the mass of the hardest accepted lepton and the hardest of the opposite charge. */
    private static void fill(
            Histo mass, List<Lepton> leptons, int flavour, double leadingPt, Predicate<FourVector> accepted) {
        Lepton leading = null;
        for (Lepton lepton : leptons) {
            if (lepton.flavour() != flavour || !accepted.test(lepton.momentum())) {
                continue;
            }
            if (leading == null) {
                leading = lepton;
            } else if (lepton.id() == -leading.id() && leading.momentum().pt() >= leadingPt) {
                mass.fill(leading.momentum().plus(lepton.momentum()).mass());
                return;
            }
        }
    }

    private static Histo mass(Booking book, int table, String title) {
        return book.histogram(
                HepData.name(table, 1),
                MASS,
                Plot.spectrum(title, "m", "GeV").logX().logY());
    }
}
