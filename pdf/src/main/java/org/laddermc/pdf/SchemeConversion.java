package org.laddermc.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laddermc.io.InputException;
import org.laddermc.pdf.internal.grid.GridTable;
import org.laddermc.pdf.qcd.Kernel;
import org.laddermc.pdf.qcd.SchemeKernel;

/** Takes a member to the Monte Carlo scheme on its own knots: each active quark becomes f + (αs/2π)·K⊗f. */
final class SchemeConversion {
    private final Pdf pdf;
    private final GridTable table;

    private record Term(double x, double weight) {}

    /** {@code table} holds the numbers that {@code pdf} was made from. */
    SchemeConversion(Pdf pdf, GridTable table) {
        this.pdf = pdf;
        this.table = table;
    }

    GridTable converted() {
        int[] pids = table.pids();
        double[][] xf = new double[table.q().length][table.x().length * pids.length];
        for (int ix = 0; ix < table.x().length; ix++) {
            double x = table.x()[ix];
            List<Term> quarkTerms = terms(SchemeKernel.QUARK, x);
            List<Term> gluonTerms = terms(SchemeKernel.GLUON, x);
            for (int iq = 0; iq < xf.length; iq++) {
                double q2 = scale2(iq);
                double a = pdf.alphaS(q2) / (2 * Math.PI);
                double[] fromQuark = convolve(quarkTerms, q2);
                double fromGluon = convolve(gluonTerms, q2)[GridTable.index(GridTable.GLUON)];
                for (int column = 0; column < pids.length; column++) {
                    int pid = pids[column];
                    double change = isActiveQuark(pid, iq) ? a * (fromQuark[GridTable.index(pid)] + fromGluon) : 0;
                    xf[iq][ix * pids.length + column] = pdf.xf(pid, x, q2) + change;
                }
            }
        }
        if (!Arrays.stream(xf).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new InputException(pdf.name() + " cannot be converted: its αs is not finite over its whole grid");
        }
        return new GridTable(table.x(), table.q(), pids, xf);
    }

    /** The last knot of a subgrid is taken just below itself, where the next subgrid does not yet hold. */
    private double scale2(int iq) {
        double q2 = table.q()[iq] * table.q()[iq];
        return table.endsSubgrid(iq) ? Math.nextDown(q2) : q2;
    }

    /** A heavy quark counts from its threshold, unless the set never has any of it. */
    private boolean isActiveQuark(int pid, int iq) {
        int flavour = Math.abs(pid);
        if (flavour <= 3 || flavour > 6) {
            return flavour <= 3;
        }
        boolean present = Math.abs(pdf.xf(pid, Math.sqrt(pdf.xMin() * pdf.xMax()), pdf.q2Max())) > 1e-8;
        // A knot and a mass may be rounded differently; a subgrid that ends at the mass lies below it.
        boolean above = table.q()[iq] >= pdf.quarkMass(flavour) * (table.endsSubgrid(iq) ? 1.001 : 0.999);
        return present && above;
    }

    private double[] convolve(List<Term> terms, double q2) {
        double[] sum = new double[Pdf.PARTONS];
        double[] xf = new double[Pdf.PARTONS];
        for (Term term : terms) {
            pdf.xfAll(term.x(), q2, xf);
            for (int parton = 0; parton < sum.length; parton++) {
                sum[parton] += term.weight() * xf[parton];
            }
        }
        return sum;
    }

    private static List<Term> terms(Kernel kernel, double x) {
        List<Term> terms = new ArrayList<>();
        kernel.terms(x, (at, weight) -> terms.add(new Term(at, weight)));
        return terms;
    }
}
