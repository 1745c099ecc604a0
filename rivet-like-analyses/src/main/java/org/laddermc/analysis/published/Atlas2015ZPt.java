package org.laddermc.analysis.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.laddermc.analysis.projection.ZCandidate;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;
import org.laddermc.io.Numbers;

/** ATLAS_2015_I1408516: the pT and φ* of lepton pairs at 8 TeV, by mass and rapidity (arXiv:1512.02192). */
public final class Atlas2015ZPt implements Analysis, Selective {
    private static final ZFinder PAIR =
            new ZFinder(Leptons.dressed(0.1, Cut.ptAbove(20).absEtaBelow(2.4)), 12, 150);
    private static final Axis MASS = Axis.of(12, 20, 30, 46, 66, 116, 150);
    private static final Axis COARSE_PT =
            Axis.of(0, 2, 4, 6, 8, 10, 13, 16, 20, 25, 30, 37, 45, 55, 65, 75, 85, 105, 150, 200, 900);
    private static final Axis HIGH_PT = Axis.of(45, 55, 65, 75, 85, 105, 150, 200, 900);
    private static final double MAX_RAPIDITY = 2.4;

    /** The tables from 29 on repeat those from 17 on as cross sections. */
    private static final int SHAPE_TO_SPECTRUM = 12;

    private final List<Table> phiStars = new ArrayList<>();
    private final List<Table> pts = new ArrayList<>();
    private Histo electronMass;
    private Histo muonMass;

    private record Region(int flavour, double minMass, double maxMass, double minY, double maxY) {
        boolean holds(int leptons, double mass, double y) {
            return leptons == flavour && mass >= minMass && mass < maxMass && y >= minY && y < maxY;
        }

        String name(int table) {
            return HepData.name(table, flavour == Pdg.ELECTRON ? 1 : 4);
        }

        String title() {
            return (flavour == Pdg.ELECTRON ? "$ee$ at 8 TeV, " : "$\\mu\\mu$ at 8 TeV, ") + range(minMass, maxMass)
                    + " GeV, $|y|$ " + range(minY, maxY);
        }

        private static String range(double low, double high) {
            return Numbers.rounded(low, 3) + "–" + Numbers.rounded(high, 3);
        }
    }

    private record Table(int number, Region region, Histo histogram) {}

    @Override
    public String name() {
        return "ATLAS_2015_I1408516";
    }

    @Override
    public String summary() {
        return "Z/γ* pT and φ* at 8 TeV, by mass and rapidity";
    }

    @Override
    public String description() {
        return """
                arXiv:1512.02192. Leptons dressed within 0.1, with pT > 20 GeV and |η| < 2.4; the pair has |y| <
                2.4 and, below a mass of 46 GeV, pT > 45 GeV. Electrons fill y01 and muons y04 (in d41, y02). The
                tables d02 to d28 have unit area; d41 is the cross section of each mass window.""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.pp(8000));
    }

    @Override
    public String cuts(String path) {
        return "$p_T^\\ell$ > 20 GeV; $|\\eta^\\ell|$ < 2.4; $|y|$ < 2.4; $p_T$ > 45 GeV if $m$ < 46 GeV";
    }

    @Override
    public void book(Booking book) {
        for (int flavour : new int[] {Pdg.ELECTRON, Pdg.MUON}) {
            List<Region> peak = slices(flavour, 5, 6);
            List<Region> windows = IntStream.rangeClosed(1, MASS.bins())
                    .mapToObj(window -> slices(flavour, window, 1).get(0))
                    .toList();
            bookPhiStar(book, 2, slices(flavour, 4, 3));
            bookPhiStar(book, 5, peak);
            bookPhiStar(book, 11, slices(flavour, 6, 3));
            bookPhiStar(book, 14, windows.subList(3, 6));
            bookPt(book, 17, peak, COARSE_PT);
            bookPt(book, 23, windows.subList(0, 3), HIGH_PT);
            bookPt(book, 26, windows.subList(3, 4), COARSE_PT);
            bookPt(book, 27, windows.subList(4, 5), HepData.ATLAS_Z_PT);
            bookPt(book, 28, windows.subList(5, 6), COARSE_PT);
        }
        electronMass = book.histogram(HepData.name(41, 1), MASS, massPlot("$ee$"));
        muonMass = book.histogram(HepData.name(41, 2), MASS, massPlot("$\\mu\\mu$"));
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR).filter(z -> z.flavour() != Pdg.TAU).ifPresent(this::fill);
    }

    private void fill(ZCandidate z) {
        FourVector pair = z.momentum();
        double mass = pair.mass();
        double y = Math.abs(pair.rapidity());
        if (y >= MAX_RAPIDITY || (mass < 46 && pair.pt() <= 45)) {
            return;
        }
        (z.flavour() == Pdg.ELECTRON ? electronMass : muonMass).fill(mass);
        for (Table table : phiStars) {
            if (table.region.holds(z.flavour(), mass, y)) {
                table.histogram.fill(z.phiStar());
            }
        }
        for (Table table : pts) {
            if (table.region.holds(z.flavour(), mass, y)) {
                table.histogram.fill(pair.pt());
            }
        }
    }

    @Override
    public void finish(Results results) {
        phiStars.forEach(table -> results.normalise(table.histogram));
        for (Table table : pts) {
            Plot plot = Plot.shape(table.region.title(), "p_T", "GeV").logX().logY();
            results.shape(table.region.name(table.number), table.histogram, plot);
        }
        results.crossSectionPerBin(electronMass);
        results.crossSectionPerBin(muonMass);
    }

    /** Returns one of the mass windows, cut into equal steps of rapidity. */
    private static List<Region> slices(int flavour, int window, int count) {
        Axis y = Axis.linear(count, 0, MAX_RAPIDITY);
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Region(flavour, MASS.low(window), MASS.high(window), y.low(i), y.high(i)))
                .toList();
    }

    private void bookPhiStar(Booking book, int firstTable, List<Region> regions) {
        int number = firstTable;
        for (Region region : regions) {
            Plot plot = Plot.shape(region.title(), "\\phi^*", "").logX().logY();
            phiStars.add(new Table(number, region, book.histogram(region.name(number), HepData.ATLAS_PHI_STAR, plot)));
            number++;
        }
    }

    private void bookPt(Booking book, int firstTable, List<Region> regions, Axis axis) {
        int number = firstTable;
        for (Region region : regions) {
            Plot plot = Plot.spectrum(region.title(), "p_T", "GeV").logX().logY();
            pts.add(new Table(number, region, book.histogram(region.name(number + SHAPE_TO_SPECTRUM), axis, plot)));
            number++;
        }
    }

    private static Plot massPlot(String leptons) {
        return Plot.of(leptons + ", by mass window", "$m$ [GeV]", "$\\sigma$ [pb]")
                .logY();
    }
}
