package org.laddermc.gen.internal.weight;

import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.pdf.Pdf;

/** One choice of PDF, μ_F and μ_R, tabulated: the nominal one or a variation. */
public final class Inputs {
    private final DensityTable table;
    private final double[] couplings;
    private final boolean otherPdf;

    Inputs(DensityGrid grid, DensityTable table, Pdf pdf, double renormalisation, boolean otherPdf) {
        this.table = table;
        this.otherPdf = otherPdf;
        couplings = new double[grid.tCount()];
        for (int node = 0; node < couplings.length; node++) {
            couplings[node] = pdf.alphaS(renormalisation * renormalisation * grid.q2(node)) / (2 * Math.PI);
        }
    }

    /** Returns the densities and their corrections. */
    public DensityTable table() {
        return table;
    }

    /** Returns a = αs(μ_R²)/2π. */
    public double a(Stencil at) {
        return couplings[at.t()] + at.across() * (couplings[at.t() + 1] - couplings[at.t()]);
    }

    boolean otherPdf() {
        return otherPdf;
    }
}
