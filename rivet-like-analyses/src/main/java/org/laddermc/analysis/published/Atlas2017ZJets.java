package org.laddermc.analysis.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Collider;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.Results;
import org.laddermc.analysis.Tally;
import org.laddermc.analysis.internal.Selective;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Jets;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.Separation;
import org.laddermc.analysis.projection.ZCandidate;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;

/** ATLAS_2017_I1514251: the number of jets beside a Z boson at 13 TeV, and the leading one's pT (arXiv:1702.05725). */
public final class Atlas2017ZJets implements Analysis, Selective {
    private static final ZFinder PAIR =
            new ZFinder(Leptons.dressed(0.1, Cut.ptAbove(25).absEtaBelow(2.5)), 71, 111);
    private static final double RADIUS = 0.4;
    private static final Jets JETS = new Jets(RADIUS, Cut.ptAbove(30));

    private static final Axis COUNT = Axis.linear(8, -0.5, 7.5);
    private static final Axis ONLY_JET = Axis.of(30, 40, 50, 60, 80, 100, 120, 140, 160, 180, 200, 250, 300, 400, 500);
    private static final Axis AMONG_SEVERAL = Axis.of(30, 50, 70, 90, 110, 130, 150, 170, 200, 250, 300, 350, 400, 500);
    /** The leading jet's bins with at least one, two, three and four jets. */
    private static final List<Axis> LEADING_JET = List.of(
            Axis.of(30, 40, 50, 60, 80, 100, 120, 140, 160, 180, 200, 250, 300, 350, 400, 500, 600, 700),
            AMONG_SEVERAL,
            AMONG_SEVERAL,
            Axis.of(30, 50, 70, 90, 110, 130, 150, 170, 200, 250, 300, 400, 500));

    private Channel electronChannel;
    private Channel muonChannel;
    private Channel combined;
    private Tally electrons;
    private Tally muons;

    /** The histograms of one choice of leptons, whose tables come in every third place from the first. */
    private static final class Channel {
        private final Histo exactly;
        private final Histo atLeast;
        private final Histo onlyJet;
        private final List<Histo> leadingJet = new ArrayList<>();

        Channel(Booking book, int first, String leptons) {
            String title = "Z to " + leptons + ", with ";
            exactly = book.histogram(HepData.name(first, 1), COUNT, countPlot(title + "exactly $N$ jets"));
            atLeast = book.histogram(HepData.name(first + 3, 1), COUNT, countPlot(title + "at least $N$ jets"));
            onlyJet = book.histogram(HepData.name(first + 9, 1), ONLY_JET, ptPlot(title + "exactly one jet"));
            for (int least = 1; least <= LEADING_JET.size(); least++) {
                Plot plot = ptPlot(title + "at least " + least + (least == 1 ? " jet" : " jets"));
                leadingJet.add(book.histogram(
                        HepData.name(first + 9 + 3 * least, 1),
                        LEADING_JET.get(least - 1),
                        least == 1 ? plot : plot.furtherJets()));
            }
        }

        private static Plot countPlot(String title) {
            return Plot.of(title, "$N$", "$\\sigma$ [pb]").logY().furtherJets();
        }

        private static Plot ptPlot(String title) {
            return Plot.of(title, "leading jet's $p_T$ [GeV]", "$d\\sigma/d p_T$ [pb/GeV]")
                    .logY();
        }

        void fill(List<FourVector> jets) {
            exactly.fill(jets.size());
            for (int n = 0; n <= jets.size(); n++) {
                atLeast.fill(n);
            }
            if (jets.size() == 1) {
                onlyJet.fill(jets.get(0).pt());
            }
            for (int i = 0; i < Math.min(jets.size(), leadingJet.size()); i++) {
                leadingJet.get(i).fill(jets.get(0).pt());
            }
        }

        Stream<Histo> histograms() {
            return Stream.concat(Stream.of(exactly, atLeast, onlyJet), leadingJet.stream());
        }
    }

    @Override
    public String name() {
        return "ATLAS_2017_I1514251";
    }

    @Override
    public String summary() {
        return "Z with jets at 13 TeV: their number, and the leading one's pT";
    }

    @Override
    public String description() {
        return """
                arXiv:1702.05725. Electrons or muons, dressed within 0.1, with pT > 25 GeV and |η| < 2.5; the pair's
                mass is 71–111 GeV. Jets are anti-kT with R = 0.4, pT > 30 GeV and |y| < 2.5, and an event with one
                within ΔR = 0.4 of a lepton is dropped. Each quantity has three tables: electrons, muons, and the
                cross section for one flavour from whichever the sample has.""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.pp(13000));
    }

    @Override
    public String cuts(String path) {
        return "$p_T^\\ell$ > 25 GeV; $|\\eta^\\ell|$ < 2.5; 71 < $m$ < 111 GeV; jets: $R$ = 0.4, "
                + "$p_T$ > 30 GeV, $|y|$ < 2.5";
    }

    @Override
    public void book(Booking book) {
        electronChannel = new Channel(book, 1, "electrons");
        muonChannel = new Channel(book, 2, "muons");
        combined = new Channel(book, 3, "leptons");
        electrons = book.tally("electrons");
        muons = book.tally("muons");
    }

    @Override
    public void analyse(EventView event) {
        event.get(PAIR).filter(z -> z.flavour() != Pdg.TAU).ifPresent(z -> {
            List<FourVector> jets = event.get(JETS).stream()
                    .filter(jet -> Math.abs(jet.rapidity()) < 2.5)
                    .toList();
            if (jets.stream().noneMatch(jet -> touches(jet, z))) {
                boolean electron = z.flavour() == Pdg.ELECTRON;
                (electron ? electrons : muons).fill();
                (electron ? electronChannel : muonChannel).fill(jets);
                combined.fill(jets);
            }
        });
    }

    private static boolean touches(FourVector jet, ZCandidate z) {
        return Separation.deltaR(jet, z.negative().momentum()) < RADIUS
                || Separation.deltaR(jet, z.positive().momentum()) < RADIUS;
    }

    @Override
    public void finish(Results results) {
        combined.histograms().forEach(histogram -> results.crossSectionPerFlavour(histogram, 1, electrons, muons));
    }
}
