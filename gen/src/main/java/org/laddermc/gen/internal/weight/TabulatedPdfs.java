package org.laddermc.gen.internal.weight;

import java.util.List;
import org.laddermc.gen.process.Calculation;
import org.laddermc.pdf.Pdf;

/** One choice of PDFs, μ_F and μ_R, tabulated: the nominal one or a variation. */
public final class TabulatedPdfs {
    private final DensityTable first;
    private final DensityTable second;
    private final double[] couplings;
    private final Calculation.Scales scales;
    private final boolean otherPdf;

    TabulatedPdfs(DensityGrid grid, List<DensityTable> sides, Pdf pdf, Calculation.Scales scales, boolean otherPdf) {
        this.scales = scales;
        first = sides.get(0);
        second = sides.get(sides.size() - 1);
        this.otherPdf = otherPdf;
        couplings = new double[grid.tCount()];
        for (int node = 0; node < couplings.length; node++) {
            couplings[node] =
                    pdf.alphaS(scales.renormalisation() * scales.renormalisation() * grid.q2(node)) / (2 * Math.PI);
        }
    }

    /** Returns the densities of the hadron on a side, and their corrections. */
    public DensityTable table(int side) {
        return side == 0 ? first : second;
    }

    /** Returns a = αs(μ_R²)/2π. */
    public double a(DensityGrid.Stencil at) {
        return couplings[at.t()] + at.across() * (couplings[at.t() + 1] - couplings[at.t()]);
    }

    double a(int node) {
        return couplings[node];
    }

    /** Returns the factors on its scales. */
    public Calculation.Scales scales() {
        return scales;
    }

    boolean otherPdf() {
        return otherPdf;
    }
}
