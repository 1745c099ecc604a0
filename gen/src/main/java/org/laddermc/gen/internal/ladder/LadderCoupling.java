package org.laddermc.gen.internal.ladder;

import static org.laddermc.pdf.qcd.Qcd.CA;

import org.laddermc.event.Pdg;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.BetaFunction;

/**
 * The ladder's a = αs/2π: two-loop running from the set's αs(M_Z), times the CMW factor
 * 1 + a (C_A (67/18 − π²/6) − 5 n_f/9). n_f changes at the set's quark masses. It is frozen below the cut on kT.
 */
public final class LadderCoupling {
    private static final double Z_MASS2 = Pdg.Z_MASS * Pdg.Z_MASS;

    /** A leading-order set's large αs(M_Z) can bring the two-loop pole up to the cut; αs stops growing at 1. */
    private static final double MAX_A = 1 / (2 * Math.PI);

    private static final double TOP = 1e17;
    private static final double MAX_STEP = 0.1;

    private final double cut2;
    private final double factor2;
    private final double charm2;
    private final double bottom2;
    private final OctaveGrid grid;
    private final double[] values;

    /** Tabulates the coupling, which is taken at {@code factor} times the scale that it is asked for. */
    public LadderCoupling(Pdf pdf, double ktCut, double factor) {
        cut2 = ktCut * ktCut;
        factor2 = factor * factor;
        charm2 = Math.pow(pdf.quarkMass(Pdg.CHARM), 2);
        bottom2 = Math.pow(pdf.quarkMass(Pdg.BOTTOM), 2);
        grid = new OctaveGrid(cut2, TOP);
        values = new double[grid.size()];
        double atZ = pdf.alphaS(Z_MASS2) / (2 * Math.PI);
        int belowZ = grid.below(Z_MASS2);
        fill(atZ, belowZ, -1);
        fill(atZ, belowZ + 1, 1);
    }

    private void fill(double atZ, int first, int direction) {
        double a = atZ;
        double from = Z_MASS2;
        for (int i = first; i >= 0 && i < values.length; i += direction) {
            double to = grid.node(i);
            a = run(a, from, to);
            from = to;
            values[i] = a * (1 + a * (CA * (67.0 / 18 - Math.PI * Math.PI / 6) - 5.0 * flavours(to) / 9));
        }
    }

    private double run(double start, double from2, double to2) {
        for (double threshold : new double[] {charm2, bottom2}) {
            if ((threshold - from2) * (threshold - to2) < 0) {
                return run(run(start, from2, threshold), threshold, to2);
            }
        }
        int flavours = flavours(Math.sqrt(from2 * to2));
        double length = Math.log(to2 / from2);
        int steps = 1 + (int) (4 * Math.abs(length) / MAX_STEP);
        double a = start;
        for (int i = 0; i < steps; i++) {
            double h = length / steps;
            a = Math.min(a + h * beta(a + 0.5 * h * beta(a, flavours), flavours), MAX_A);
        }
        return a;
    }

    private static double beta(double a, int flavours) {
        return BetaFunction.slope(2 * Math.PI * a, 2, flavours) / (2 * Math.PI);
    }

    private int flavours(double scale2) {
        return scale2 < charm2 ? 3 : scale2 < bottom2 ? 4 : 5;
    }

    /** Returns αs/2π at a scale squared. It falls with the scale. */
    public double at(double scale2) {
        double scaled = scale2 * factor2;
        double held = scaled < cut2 ? cut2 : scaled > TOP ? TOP : scaled;
        int node = grid.below(held);
        return values[node] + OctaveGrid.share(held) * (values[node + 1] - values[node]);
    }
}
