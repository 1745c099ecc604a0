package org.laddermc.analysis.general;

import java.util.List;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.analysis.internal.Selective;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Jets;
import org.laddermc.analysis.projection.Separation;
import org.laddermc.event.FourVector;
import org.laddermc.histo.Axis;

/** MC_JETS: anti-kT jets. */
public final class JetAnalysis implements Analysis, Selective {
    static final String CUTS = "anti-$k_T$ jets, $R$ = 0.4; $p_T$ > 20 GeV; $|\\eta|$ < 5";

    static final Jets JETS = new Jets(0.4, Cut.ptAbove(20).absEtaBelow(5));
    private static final int LEADING = 4;
    private static final int MOST = 7;

    private final Histo[] pt = new Histo[LEADING];
    private final Histo[] rapidity = new Histo[LEADING];
    private Histo exclusive;
    private Histo inclusive;
    private Histo scalarSum;
    private Histo pairMass;
    private Histo pairAzimuth;
    private Histo pairRapidity;

    @Override
    public String name() {
        return "MC_JETS";
    }

    @Override
    public String summary() {
        return "Jets: multiplicity, pT and rapidity of the first four, HT, the leading pair";
    }

    @Override
    public String description() {
        return """
                Anti-kT jets of R = 0.4 with pT > 20 GeV and |η| < 5, from the final state without neutrinos,
                prompt dressed leptons and an undecayed Higgs boson.""";
    }

    @Override
    public String cuts(String path) {
        return CUTS;
    }

    @Override
    public void book(Booking book) {
        Axis counts = Axis.linear(MOST + 1, -0.5, MOST + 0.5);
        exclusive = book.histogram(
                "multiplicity",
                counts,
                Plot.of("Exactly $N$ jets", "$N$", "$\\sigma$ [pb]").logY().furtherJets());
        inclusive = book.histogram(
                "at_least",
                counts,
                Plot.of("At least $N$ jets", "$N$", "$\\sigma$ [pb]").logY().furtherJets());
        Axis momenta = Axis.logarithmic(20, 20, 2000);
        for (int i = 0; i < LEADING; i++) {
            String name = "jet" + (i + 1);
            String title = "Jet " + (i + 1);
            Plot ptPlot = Plot.spectrum(title + " transverse momentum", "p_T", "GeV")
                    .logX()
                    .logY();
            Plot rapidityPlot = Plot.spectrum(title + " rapidity", "|y|", "");
            pt[i] = book.histogram(name + "_pt", momenta, i == 0 ? ptPlot : ptPlot.furtherJets());
            rapidity[i] = book.histogram(
                    name + "_y", Axis.linear(10, 0, 5), i == 0 ? rapidityPlot : rapidityPlot.furtherJets());
        }
        scalarSum = book.histogram(
                "ht",
                momenta,
                Plot.spectrum("Scalar sum of the jets' $p_T$", "H_T", "GeV")
                        .logX()
                        .logY()
                        .furtherJets());
        String pair = "Jets 1 and 2: ";
        pairMass = book.histogram(
                "jet12_mass",
                Axis.logarithmic(25, 10, 3000),
                Plot.spectrum(pair + "mass", "m", "GeV").logX().logY().furtherJets());
        pairAzimuth = book.histogram(
                "jet12_dphi",
                Axis.linear(16, 0, Math.PI),
                Plot.spectrum(pair + "azimuthal angle", "\\Delta\\phi", "").furtherJets());
        pairRapidity = book.histogram(
                "jet12_dy",
                Axis.linear(16, 0, 8),
                Plot.spectrum(pair + "rapidity gap", "\\Delta y", "").logY().furtherJets());
    }

    @Override
    public void analyse(EventView event) {
        List<FourVector> jets = event.get(JETS);
        exclusive.fill(jets.size());
        for (int n = 0; n <= Math.min(jets.size(), MOST); n++) {
            inclusive.fill(n);
        }
        for (int i = 0; i < Math.min(jets.size(), LEADING); i++) {
            pt[i].fill(jets.get(i).pt());
            rapidity[i].fill(Math.abs(jets.get(i).rapidity()));
        }
        if (!jets.isEmpty()) {
            scalarSum.fill(jets.stream().mapToDouble(FourVector::pt).sum());
        }
        if (jets.size() >= 2) {
            FourVector first = jets.get(0);
            FourVector second = jets.get(1);
            pairMass.fill(first.plus(second).mass());
            pairAzimuth.fill(Separation.deltaPhi(first, second));
            pairRapidity.fill(Math.abs(first.rapidity() - second.rapidity()));
        }
    }
}
