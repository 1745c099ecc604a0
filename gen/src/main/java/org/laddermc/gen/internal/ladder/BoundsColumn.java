package org.laddermc.gen.internal.ladder;

import static org.laddermc.gen.internal.ladder.LadderDensities.GLUON;
import static org.laddermc.gen.internal.ladder.LadderDensities.MIN_R;
import static org.laddermc.gen.internal.ladder.LadderDensities.QUARKS;

/**
 * Piecewise constant bounds on the branching density dP/(dt ds) of one flavour in one range of x, for the veto
 * algorithm; t = ln μ² and s = √((1−z)/z). Each cell in t has {@link #BINS} bins in s: first those of the splitting
 * that emits a gluon, then those of the one that emits a quark.
 *
 * <p>A bound is the greatest value on a lattice in its bin, plus a margin for the curvature between the points. That is
 * not a proof, so the ladder counts every trial that exceeds its bound.
 */
final class BoundsColumn {
    /** The number of steps of the densities' grid in x that a column spans. */
    static final int WIDTH = LadderDensities.NODES_PER_OCTAVE / 2;

    private static final int BINS = PackedShares.BINS;
    private static final int GLUON_BINS = 19;

    private static final double MARGIN = 1.05;

    /** The lowest bin of a quark's emission runs from s = 0 to this share of the least of 1 and the greatest s. */
    private static final double FIRST_QUARK_EDGE = 0.18;

    /** The edges in s: GLUON_BINS + 1 for the first splitting, then those of the second. */
    private final float[] edges = new float[BINS + 2];

    /** By cell and bin, the integral of the bound over t and s, which is the mean number of trials. */
    private final PackedShares trials;

    BoundsColumn(LadderTables tables, int slot, int firstNode) {
        LadderDensities densities = tables.densities();
        double ktCut2 = tables.ktCut2();
        int cells = densities.cells();
        double top = Math.sqrt(densities.grid().node(firstNode + WIDTH));
        // The cut on kT needs (1−z)/z above kT/μ.
        double leastGluon = Math.pow(ktCut2 / densities.scale2(cells - 1, 1), 0.25);
        space(0, GLUON_BINS, Math.min(leastGluon, 0.5 * top), top);
        space(GLUON_BINS + 2, BINS + 1, FIRST_QUARK_EDGE * Math.min(top, 1), top);
        double[] upper = ratios(densities, slot, firstNode, 0, 0);
        double[][] integrals = new double[cells][BINS];
        for (int cell = 0; cell < cells; cell++) {
            double[] lower = upper;
            upper = ratios(densities, slot, firstNode, cell, 1);
            double lowMu2 = densities.scale2(cell, 0);
            double highMu2 = densities.scale2(cell, 1);
            for (int bin = 0; bin < BINS; bin++) {
                Splitting splitting = splitting(slot, bin);
                int first = 2 * edge(bin);
                double bound = 0;
                if (!splitting.emitsGluon() || Rung.kt2(highMu2, z(lattice(first + 2))) > ktCut2) {
                    for (int point = first; point <= first + 2; point++) {
                        // The coupling is greatest at the cell's lower end.
                        double s = lattice(point);
                        double a =
                                tables.coupling().at(tables.couplingScale2(splitting, Rung.kt2(lowMu2, z(s)), lowMu2));
                        bound = Math.max(
                                bound,
                                a * splitting.kernel(z(s)) * jacobian(s, z(s)) * Math.max(lower[point], upper[point]));
                    }
                }
                integrals[cell][bin] = MARGIN * bound * width(bin) * densities.width(cell);
            }
        }
        trials = new PackedShares(integrals);
    }

    private void space(int first, int last, double low, double high) {
        double factor = Math.pow(high / low, 1.0 / (last - first));
        double edge = low;
        for (int i = first; i <= last; i++) {
            edges[i] = (float) edge;
            edge *= factor;
        }
    }

    /**
     * Returns the greatest ratio of the parent's density to the daughter's at each point of the lattice in s, at one
     * end of a cell. Both are linear in t, so their ratio is greatest at an end.
     */
    private double[] ratios(LadderDensities densities, int slot, int firstNode, int cell, double across) {
        OctaveGrid grid = densities.grid();
        double[] ratios = new double[2 * edges.length - 1];
        for (int node = firstNode; node <= firstNode + WIDTH; node++) {
            double r = grid.node(node);
            double inverse = 1 / densities.value(slot, Math.min(node, grid.size() - 1.000001), cell, across);
            for (int point = 0; point < ratios.length; point++) {
                double s = lattice(point);
                if (s * s < r) {
                    double position = grid.position(Math.max((r - s * s) * z(s), Math.min(r, MIN_R)));
                    int parent = parentSlot(slot, point / 2 <= GLUON_BINS);
                    ratios[point] = Math.max(ratios[point], inverse * densities.value(parent, position, cell, across));
                }
            }
        }
        return ratios;
    }

    /** The lattice has the edges at even points and the bins' middles between them. */
    private double lattice(int point) {
        return Math.max(0.5 * (edges[point / 2] + edges[(point + 1) / 2]), 1e-6);
    }

    private static int edge(int bin) {
        return bin < GLUON_BINS ? bin : bin + 1;
    }

    private static double z(double s) {
        return 1 / (1 + s * s);
    }

    /** Returns dz/ds, without its sign. */
    static double jacobian(double s, double z) {
        return 2 * s * z * z;
    }

    static Splitting splitting(int slot, int bin) {
        return Splitting.of(slot == GLUON, bin < GLUON_BINS);
    }

    static int parentSlot(int slot, boolean emitsGluon) {
        return emitsGluon ? slot : slot == GLUON ? QUARKS : GLUON;
    }

    /** Returns the mean number of trials in a cell. */
    double trials(int cell) {
        return trials.total(cell);
    }

    /** Returns the bin of a trial, given a uniform number. */
    int bin(int cell, double uniform) {
        return trials.pick(cell, uniform);
    }

    /** Returns the integral of a bin's bound over t and s. */
    double integral(int cell, int bin) {
        return trials.amount(cell, bin);
    }

    double low(int bin) {
        return edges[edge(bin)];
    }

    double width(int bin) {
        return (double) edges[edge(bin) + 1] - edges[edge(bin)];
    }
}
