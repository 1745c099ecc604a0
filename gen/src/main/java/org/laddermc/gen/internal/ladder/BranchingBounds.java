package org.laddermc.gen.internal.ladder;

import static org.laddermc.gen.internal.ladder.LadderDensities.GLUON;
import static org.laddermc.gen.internal.ladder.LadderDensities.MIN_R;
import static org.laddermc.gen.internal.ladder.LadderDensities.QUARKS;

import org.jspecify.annotations.Nullable;
import org.laddermc.gen.internal.sampling.AliasTable;

/**
 * Piecewise constant bounds on the branching density dP/(dt dw), with t = ln μ² and w = ln((1−z)/z), for the veto
 * algorithm. A <em>column</em> holds them for one daughter flavour and one range of x: for each cell in t, one bound for
 * each of the daughter's two splittings and each bin in w.
 *
 * <p>A bound is the greatest value on a lattice in its bin, plus a margin for the curvature between the points. That is
 * not a proof, so the ladder counts every trial that exceeds its bound. Columns are built on first use; they depend on
 * nothing but their place, so threads may race to build one.
 */
final class BranchingBounds {
    static final double W_STEP = 0.5;

    private static final double MARGIN = 1.04;
    private static final int NODES_PER_COLUMN = LadderDensities.NODES_PER_OCTAVE / 2;

    /** Below this w lies 5e-5 of g → qq̄. The range goes lower only where the cut on kT allows gluons there. */
    private static final double LEAST_W = -10;

    private final LadderDensities densities;
    private final double ktCut2;
    private final double minW;
    private final int columnsPerSlot;
    private final @Nullable Column[] columns;

    /** (1−z)/z at the edges and middles of the bins. */
    private final double[] odds;

    /** a·P(z)·dz/dw by splitting, cell and lattice point, with a at the cell's lower end, where it is greatest. */
    private final double[][][] kernels;

    /**
     * The bounds of one flavour and range of x.
     *
     * @param rates the integral of the bounds over w and the splittings, by cell
     * @param choices by cell, an alias table of the bins, four numbers to a slot: the share of the slot's own bin,
     *     that bin's bound, the other bin's bound, and their codes as own · 1024 + other. A code is twice the bin's
     *     number, plus 1 for the splitting that emits a quark.
     */
    record Column(double[] rates, float[][] choices) {}

    BranchingBounds(LadderDensities densities, LadderCoupling coupling, double ktCut2) {
        this.densities = densities;
        this.ktCut2 = ktCut2;
        OctaveGrid grid = densities.grid();
        minW = Math.min(LEAST_W, 0.5 * (Math.log(ktCut2) - densities.node(densities.cells())));
        columnsPerSlot = grid.size() / NODES_PER_COLUMN;
        columns = new Column[QUARKS * columnsPerSlot];
        odds = new double[2 * (int) Math.ceil((Math.log(grid.node(grid.size() - 1)) - minW) / W_STEP) + 1];
        for (int point = 0; point < odds.length; point++) {
            odds[point] = Math.exp(minW + 0.5 * W_STEP * point);
        }
        kernels = new double[Splitting.values().length][densities.cells()][odds.length];
        int index = 0;
        for (Splitting splitting : Splitting.values()) {
            for (int cell = 0; cell < densities.cells(); cell++) {
                double mu2 = Math.exp(densities.node(cell));
                for (int point = 0; point < odds.length; point++) {
                    double z = 1 / (1 + odds[point]);
                    double a = coupling.at(splitting.couplingScale2(Rung.kt2(mu2, z), mu2));
                    kernels[index][cell][point] = a * splitting.kernel(z) * z * (1 - z);
                }
            }
            index++;
        }
    }

    double minW() {
        return minW;
    }

    /** Returns the column of a flavour at a position on the densities' grid. */
    Column column(int slot, double position) {
        int place = (int) position / NODES_PER_COLUMN;
        Column column = columns[slot * columnsPerSlot + place];
        if (column == null) {
            column = build(slot, place * NODES_PER_COLUMN);
            columns[slot * columnsPerSlot + place] = column;
        }
        return column;
    }

    private Column build(int slot, int firstNode) {
        int cells = densities.cells();
        double[] rates = new double[cells];
        float[][] choices = new float[cells][];
        double[] bounds = new double[odds.length];
        int[] codes = new int[odds.length];
        double[][] upper = ratios(slot, firstNode, 0, 0);
        for (int cell = 0; cell < cells; cell++) {
            double[][] lower = upper;
            upper = ratios(slot, firstNode, cell, 1);
            double topMu2 = Math.exp(densities.node(cell + 1));
            int count = 0;
            for (int code = 0; code < odds.length - 1; code++) {
                int channel = code & 1;
                int first = code - channel;
                if (channel == 0 && Rung.kt2(topMu2, 1 / (1 + odds[first + 2])) <= ktCut2) {
                    continue;
                }
                double[] kernel = kernels[(slot == GLUON ? 2 : 0) + channel][cell];
                double bound = 0;
                for (int point = first; point <= first + 2; point++) {
                    bound = Math.max(bound, kernel[point] * Math.max(lower[channel][point], upper[channel][point]));
                }
                bounds[count] = (float) (MARGIN * bound);
                codes[count] = code;
                count += bounds[count] > 0 ? 1 : 0;
            }
            AliasTable table = new AliasTable(bounds, count);
            rates[cell] = table.total() * W_STEP;
            choices[cell] = pack(table, bounds, codes, count);
        }
        return new Column(rates, choices);
    }

    private static float[] pack(AliasTable table, double[] bounds, int[] codes, int count) {
        float[] packed = new float[4 * count];
        for (int i = 0; i < count; i++) {
            packed[4 * i] = (float) table.share(i);
            packed[4 * i + 1] = (float) bounds[i];
            packed[4 * i + 2] = (float) bounds[table.alias(i)];
            packed[4 * i + 3] = codes[i] * 1024 + codes[table.alias(i)];
        }
        return packed;
    }

    /**
     * Returns the greatest ratio of the parent's density to the daughter's, by splitting and lattice point, at one end
     * of a cell. Both are linear in t, so their ratio is greatest at an end. In x it looks at the column's ends and
     * middle, and where the daughter's density is least.
     */
    private double[][] ratios(int slot, int firstNode, int cell, double across) {
        OctaveGrid grid = densities.grid();
        double[][] ratios = new double[2][odds.length];
        int thinnest = firstNode;
        for (int node = firstNode + 1; node <= firstNode + NODES_PER_COLUMN; node++) {
            thinnest = at(slot, node, cell, across) < at(slot, thinnest, cell, across) ? node : thinnest;
        }
        for (int node = firstNode; node <= firstNode + NODES_PER_COLUMN; node++) {
            if (node % (NODES_PER_COLUMN / 2) != 0 && node != thinnest) {
                continue;
            }
            double r = grid.node(node);
            double inverse = 1 / at(slot, node, cell, across);
            for (int point = 0; point < odds.length && odds[point] < r; point++) {
                double position = grid.position(Math.max((r - odds[point]) / (1 + odds[point]), MIN_R));
                double same = densities.value(slot, position, cell, across);
                double other = densities.value(slot == GLUON ? QUARKS : GLUON, position, cell, across);
                ratios[0][point] = Math.max(ratios[0][point], same * inverse);
                ratios[1][point] = Math.max(ratios[1][point], other * inverse);
            }
        }
        return ratios;
    }

    private double at(int slot, int node, int cell, double across) {
        return densities.value(slot, Math.min(node, densities.grid().size() - 1.000001), cell, across);
    }
}
