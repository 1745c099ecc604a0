package org.laddermc.analysis.published;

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
import org.laddermc.analysis.projection.Lepton;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.WCandidate;
import org.laddermc.analysis.projection.WFinder;
import org.laddermc.analysis.projection.ZCandidate;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.event.Pdg;
import org.laddermc.histo.Axis;

/** ATLAS_2016_I1502620: W and Z cross sections by rapidity at 7 TeV (arXiv:1612.03016). */
public final class Atlas2016WAndZ implements Analysis, Selective {
    private static final WFinder W = new WFinder(Leptons.dressed(0.1, Cut.ptAbove(25)), 25, 40);
    private static final ZFinder Z = new ZFinder(Leptons.dressed(0.1, Cut.ptAbove(20)), 46, 150);
    private static final double CENTRAL = 2.5;
    private static final double FORWARD = 4.9;

    private Histo plus;
    private Histo minus;
    private List<Histo> central;
    private List<Histo> forward;
    private Tally electrons;
    private Tally muons;

    @Override
    public String name() {
        return "ATLAS_2016_I1502620";
    }

    @Override
    public String summary() {
        return "W and Z cross sections by rapidity, and the lepton asymmetry, at 7 TeV";
    }

    @Override
    public String description() {
        return """
                arXiv:1612.03016. Electrons or muons, dressed within 0.1. W: lepton and missing pT > 25 GeV, mT >
                40 GeV. Z: pT > 20 GeV, both leptons at |η| < 2.5, or one there and one at 2.5–4.9. Cross
                sections are for one lepton flavour, whether the sample has one or both, and for one side of the
                detector. The asymmetry d35 needs both W+ and W- events.""";
    }

    @Override
    public List<Collider> colliders() {
        return List.of(Collider.pp(7000));
    }

    @Override
    public String cuts(String path) {
        return "W: lepton and missing $p_T$ > 25 GeV, $m_T$ > 40 GeV; Z: $p_T^\\ell$ > 20 GeV; "
                + "central $|\\eta^\\ell|$ < 2.5, forward 2.5–4.9";
    }

    @Override
    public void book(Booking book) {
        Axis eta = Axis.of(0, 0.21, 0.42, 0.63, 0.84, 1.05, 1.37, 1.52, 1.74, 1.95, 2.18, 2.5);
        plus = book.histogram(HepData.name(9, 1), eta, Plot.spectrum("Lepton of a $W^+$", "|\\eta|", ""));
        minus = book.histogram(HepData.name(10, 1), eta, Plot.spectrum("Lepton of a $W^-$", "|\\eta|", ""));
        central = List.of(
                rapidity(book, 11, Axis.linear(6, 0, 2.4), "Central Z, 46–66 GeV"),
                rapidity(book, 12, Axis.linear(12, 0, 2.4), "Central Z, 66–116 GeV"),
                rapidity(book, 13, Axis.linear(6, 0, 2.4), "Central Z, 116–150 GeV"));
        forward = List.of(
                rapidity(book, 14, Axis.of(1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.4, 2.8, 3.2, 3.6), "Forward Z, 66–116 GeV"),
                rapidity(book, 15, Axis.linear(6, 1.2, 3.6), "Forward Z, 116–150 GeV"));
        electrons = book.tally("electrons");
        muons = book.tally("muons");
    }

    @Override
    public void analyse(EventView event) {
        event.get(W)
                .map(WCandidate::lepton)
                .filter(lepton -> lepton.flavour() != Pdg.TAU)
                .ifPresent(lepton -> {
                    count(lepton);
                    (lepton.charge() > 0 ? plus : minus).fill(absEta(lepton));
                });
        event.get(Z).filter(z -> z.flavour() != Pdg.TAU).ifPresent(this::fill);
    }

    private void fill(ZCandidate z) {
        count(z.negative());
        double inner = Math.min(absEta(z.negative()), absEta(z.positive()));
        double outer = Math.max(absEta(z.negative()), absEta(z.positive()));
        double mass = z.momentum().mass();
        int window = mass < 66 ? 0 : mass < 116 ? 1 : 2;
        double y = Math.abs(z.momentum().rapidity());
        if (outer < CENTRAL) {
            central.get(window).fill(y);
        } else if (inner < CENTRAL && outer < FORWARD && window > 0) {
            forward.get(window - 1).fill(y);
        }
    }

    @Override
    public void finish(Results results) {

        Stream.of(List.of(plus, minus), central, forward)
                .flatMap(List::stream)
                .forEach(histogram -> results.crossSectionPerFlavour(histogram, 0.5, electrons, muons));
        results.asymmetry(HepData.name(35, 1), plus, minus, 1, Plot.of("Lepton charge asymmetry", "$|\\eta|$", "$A$"));
    }

    private void count(Lepton lepton) {
        (lepton.flavour() == Pdg.ELECTRON ? electrons : muons).fill();
    }

    private static double absEta(Lepton lepton) {
        return Math.abs(lepton.momentum().eta());
    }

    private static Histo rapidity(Booking book, int table, Axis axis, String title) {
        return book.histogram(HepData.name(table, 1), axis, Plot.spectrum(title, "|y|", ""));
    }
}
