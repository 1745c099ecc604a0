package org.laddermc.pdf.qcd;

import java.util.List;
import org.laddermc.pdf.Pdf;

/**
 * The integrals of a member over the x range of its grid, at one scale. A proton has 1, 2, 1 and 0.
 *
 * @param momentum ∫ x·f dx, summed over everything in the grid
 * @param up ∫ (u − ū) dx
 * @param down ∫ (d − d̄) dx
 * @param strange ∫ (s − s̄) dx
 */
public record SumRules(double momentum, double up, double down, double strange) {
    private static final int PANELS = 400;

    /** Integrates a member at a squared scale. */
    public static SumRules of(Pdf pdf, double q2) {
        Quadrature rule = new Quadrature(4);
        double width = Math.log(pdf.xMax() / pdf.xMin()) / PANELS;
        List<Integer> flavours = pdf.flavours();
        double[] sums = new double[4];
        for (int panel = 0; panel < PANELS; panel++) {
            for (int i = 0; i < rule.size(); i++) {
                double x = pdf.xMin() * Math.exp(width * (panel + rule.node(i)));
                double weight = width * rule.weight(i);
                for (int pid : flavours) {
                    double term = weight * pdf.xf(pid, x, q2);
                    sums[0] += x * term;
                    if (Math.abs(pid) <= 3) {
                        sums[Math.abs(pid)] += Integer.signum(pid) * term;
                    }
                }
            }
        }
        return new SumRules(sums[0], sums[2], sums[1], sums[3]);
    }
}
