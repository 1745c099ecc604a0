package org.laddermc.gen.internal.ladder;

import static org.laddermc.gen.internal.ladder.LadderDensities.MIN_R;
import static org.laddermc.gen.internal.ladder.PackedBounds.BINS;
import static org.laddermc.gen.internal.ladder.PackedBounds.GLUON_BINS;
import static org.laddermc.gen.internal.ladder.PackedBounds.edge;

/**
 * Bounds on the branching density dP/(dt ds) of one flavour in one range of x, for the veto algorithm; t = ln μ² and
 * s = √((1−z)/z). Each cell in t has {@link PackedBounds#BINS} bins in s.
 *
 * <p>Within a bin, s = low + width·f/(1 + b(1 − f)) with f uniform. The bend b makes the density in f nearly flat, and
 * the bound is constant in f. A bin of gluons leaves out the s that the cut on kT forbids in the whole cell.
 *
 * <p>A bound is the greatest value on a lattice in its bin, plus a margin for the curvature between the points. That is
 * not a proof, so the ladder counts every trial that exceeds its bound.
 */
final class BoundsColumn {
    private static final double MARGIN = 1.05;

    /** The greatest 1 + b, and the inverse of the least. */
    private static final double MOST_BEND = 1.5;

    /** The lowest bin of a quark's emission runs from s = 0 to this share of the least of 1 and the greatest s. */
    private static final double FIRST_QUARK_EDGE = 0.18;

    /** The edges in s: GLUON_BINS + 1 for the first splitting, then those of the second. */
    private final float[] edges = new float[PackedBounds.EDGES];

    private final float[] bends = new float[BINS];

    /** By cell and bin, the integral of the bound over t and s, which is the mean number of trials. */
    private final double[][] integrals;

    BoundsColumn(LadderTables tables, int slot, int firstNode, int lastNode) {
        LadderDensities densities = tables.densities();
        int cells = densities.cells();
        double top = Math.sqrt(densities.grid().node(lastNode));
        // The cut on kT needs (1−z)/z above kT/μ.
        double leastGluon = Math.pow(tables.ktCut2() / densities.scale2(cells - 1, 1), 0.25);
        space(0, GLUON_BINS, Math.min(leastGluon, 0.5 * top), top);
        space(GLUON_BINS + 2, BINS + 1, FIRST_QUARK_EDGE * Math.min(top, 1), top);
        double[][] ratios = new double[2 * edges.length - 1][cells];
        for (int node = firstNode; node <= lastNode; node++) {
            raiseRatios(ratios, densities, slot, node);
        }
        integrals = new double[cells][BINS];
        for (int bin = 0; bin < BINS; bin++) {
            bound(tables, slot, bin, ratios);
        }
    }

    /** Chooses a bin's bend, and writes its integral in each cell. */
    private void bound(LadderTables tables, int slot, int bin, double[][] ratios) {
        Splitting splitting = LadderDensities.splitting(slot, PackedBounds.emitsQuark(bin));
        Probe[] probes = new Probe[integrals.length];
        for (int cell = 0; cell < probes.length; cell++) {
            probes[cell] = probe(tables, splitting, cell, 2 * edge(bin), ratios);
        }
        bends[bin] = bend(probes);
        for (int cell = 0; cell < probes.length; cell++) {
            integrals[cell][bin] = MARGIN
                    * probes[cell].integral(bends[bin])
                    * tables.densities().width(cell);
        }
    }

    /** The greatest dP/(dt ds) in a cell at the two ends of a bin, and some share of the way between them. */
    private record Probe(double low, double high, double inner, double share, double width) {
        /** Returns the greatest density in f, which is the integral of the bound over the bin. */
        double integral(double bend) {
            double inside = inner * (1 + bend * share) * (1 + bend * share);
            return width * Math.max(Math.max(low, inside) / (1 + bend), high * (1 + bend));
        }
    }

    /** Probes the bin that starts at a point of the lattice, given the ratios of {@link #raiseRatios}. */
    private Probe probe(LadderTables tables, Splitting splitting, int cell, int first, double[][] ratios) {
        double start = splitting.choose(Math.max(edges[first / 2], tables.leastS(cell + 1)), edges[first / 2]);
        double low = Math.max(start, lattice(first));
        double high = lattice(first + 2);
        if (high <= low) {
            return new Probe(0, 0, 0, 0, 0);
        }
        // The coupling is greatest at the cell's lower end. The density peaks where the cut on kT stops it growing.
        double mu2 = tables.densities().scale2(cell, 0);
        double peak = tables.leastS(cell);
        double inner = splitting.emitsGluon() && peak > low && peak < high ? peak : 0.5 * (start + high);
        return new Probe(
                rate(tables, splitting, mu2, low) * ratio(low, cell, first, ratios),
                rate(tables, splitting, mu2, high) * ratios[first + 2][cell],
                rate(tables, splitting, mu2, inner) * ratio(inner, cell, first, ratios),
                (inner - low) / (high - low),
                high - start);
    }

    /** Interpolates the ratio of the densities between the three points of the lattice from {@code first} on. */
    private double ratio(double s, int cell, int first, double[][] ratios) {
        int below = s < lattice(first + 1) ? first : first + 1;
        double share = (s - lattice(below)) / (lattice(below + 1) - lattice(below));
        return ratios[below][cell] + share * (ratios[below + 1][cell] - ratios[below][cell]);
    }

    /** Returns dP/(dt ds) without the ratio of the densities. */
    private static double rate(LadderTables tables, Splitting splitting, double mu2, double s) {
        double z = z(s);
        double a = tables.coupling().at(tables.couplingScale2(splitting, Rung.kt2(mu2, z), mu2));
        return a * splitting.kernel(z) * jacobian(s, z);
    }

    /** Returns the bend with which a bin's two ends have the same density in f, on average over the cells. */
    private static float bend(Probe[] cells) {
        double low = Double.MIN_NORMAL;
        double high = Double.MIN_NORMAL;
        for (Probe cell : cells) {
            low += cell.low;
            high += cell.high;
        }
        return (float) (Math.max(Math.min(Math.sqrt(low / high), MOST_BEND), 1 / MOST_BEND) - 1);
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
     * Raises the greatest ratios of the parent's density to the daughter's, by point of the lattice in s and by cell,
     * to those of a daughter at one node in x.
     */
    private void raiseRatios(double[][] ratios, LadderDensities densities, int slot, int node) {
        OctaveGrid grid = densities.grid();
        double r = grid.node(node);
        double[] daughter = new double[densities.cells() + 1];
        double[] parent = new double[daughter.length];
        densities.atEveryScale(slot, node < grid.size() - 1 ? r : Math.nextDown(r), daughter);
        for (int point = 0; point < ratios.length; point++) {
            double s = lattice(point);
            if (s * s < r) {
                double parentR = Math.max((r - s * s) * z(s), Math.min(r, MIN_R));
                int emitsQuark = point / 2 <= GLUON_BINS ? 0 : 1;
                densities.atEveryScale(LadderDensities.parentSlot(slot, emitsQuark), parentR, parent);
                raise(ratios[point], parent, daughter);
            }
        }
    }

    /** Both densities are linear in t, so their ratio is greatest at an end of a cell. */
    private static void raise(double[] ratios, double[] parent, double[] daughter) {
        double upper = parent[0] / daughter[0];
        for (int cell = 0; cell < ratios.length; cell++) {
            double lower = upper;
            upper = parent[cell + 1] / daughter[cell + 1];
            double most = lower > upper ? lower : upper;
            ratios[cell] = most > ratios[cell] ? most : ratios[cell];
        }
    }

    /** The lattice has the edges at even points and the bins' middles between them. */
    private double lattice(int point) {
        return Math.max(0.5 * (edges[point / 2] + edges[(point + 1) / 2]), 1e-6);
    }

    private static double z(double s) {
        return 1 / (1 + s * s);
    }

    /** Returns dz/ds, without its sign. */
    static double jacobian(double s, double z) {
        return 2 * s * z * z;
    }

    /** Returns it in the form that the ladder reads. */
    long[] packed(PackedBounds packing, int firstCell) {
        return packing.pack(edges, bends, integrals, firstCell);
    }
}
