package org.laddermc.gen.internal.weight;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.weight.DensityTable.Correction;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.internal.convolution.Kernel;
import org.laddermc.pdf.internal.convolution.Qcd;
import org.laddermc.pdf.internal.convolution.SchemeKernel;

/**
 * Makes a process' {@link Inputs}. A quark's correction is (K + ln(Q²/μ_F²)·P + C)⊗f, where C is the process' own
 * kernel, and K is left out for a set that is already in the Monte Carlo scheme.
 */
public final class Tabulator {
    private final DensityGrid grid;
    private final Kernel ownQuark;
    private final Kernel ownGluon;
    private final boolean nlo;
    private final boolean keepNegative;
    private final Map<Choice, Correction> corrections = new ConcurrentHashMap<>();

    private record Choice(boolean converted, double factor) {}

    /** Creates the tabulator of a process that has kernels of its own: a plus distribution, and one for the gluon. */
    public Tabulator(Card card, DensityGrid grid, Kernel ownQuark, Kernel ownGluon) {
        this.grid = grid;
        this.ownQuark = ownQuark;
        this.ownGluon = ownGluon;
        nlo = card.get(Settings.NLO);
        keepNegative = card.get(Settings.KEEP_NEGATIVE_PDFS);
    }

    /** Creates the tabulator of a process that needs only the scheme's kernel. */
    public Tabulator(Card card, DensityGrid grid) {
        this(card, grid, new Kernel(z -> 0, true), new Kernel(z -> 0, false));
    }

    DensityGrid grid() {
        return grid;
    }

    /** Returns the inputs at μ_R = μ_F = Q. */
    Inputs nominal(Pdf pdf) {
        return inputs(table(pdf, 1), pdf, 1, false);
    }

    Inputs inputs(DensityTable table, Pdf pdf, double renormalisation, boolean otherPdf) {
        return new Inputs(grid, table, pdf, renormalisation, otherPdf);
    }

    DensityTable table(Pdf pdf, double factor) {
        Correction correction = nlo
                ? corrections.computeIfAbsent(new Choice(pdf.set().isMonteCarloScheme(), factor), this::correction)
                : new Correction(new double[0][], new double[0][]);
        return new DensityTable(grid, pdf, factor, correction, keepNegative);
    }

    private Correction correction(Choice choice) {
        double scheme = choice.converted ? 0 : 1;
        double log = -2 * Math.log(choice.factor);
        Kernel quark = new Kernel(z -> scheme * SchemeKernel.QUARK.at(z) + log * Qcd.pqq(z) + ownQuark.at(z), true);
        Kernel gluon = new Kernel(z -> scheme * SchemeKernel.GLUON.at(z) + log * Qcd.pqg(z) + ownGluon.at(z), false);
        return new Correction(grid.convolution(quark), grid.convolution(gluon));
    }
}
