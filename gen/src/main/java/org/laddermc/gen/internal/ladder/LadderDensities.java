package org.laddermc.gen.internal.ladder;

import java.util.Arrays;
import java.util.TreeSet;
import org.laddermc.event.Pdg;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Densities;
import org.laddermc.pdf.Pdf;

/**
 * A hadron's x·f as the ladder sees it: linear in t = ln μ² and in r = (1−x)/x between close nodes, and positive.
 *
 * <p>Where a fit vanishes or turns negative, and at a heavy quark's threshold, the ladder's ratio of densities would
 * diverge. Each density is therefore at least {@link #LEAST} times the largest that any of its parents reaches at
 * greater x, which bounds every ratio. A parton in such a place still branches almost at once.
 */
public final class LadderDensities {
    /** The slot of the gluon. Quark q has the slot {@code GLUON + q}. */
    static final int GLUON = 5;

    /** The slot of the sum of the quarks and antiquarks that are above their thresholds. */
    static final int QUARKS = 11;

    static final double MIN_R = (1 - Beam.MAX_X) / Beam.MAX_X;

    private static final double LEAST = 3e-4;
    private static final double TINY = 1e-30;

    /** A common floor keeps the pT spectrum from depending on where a set happens to start. */
    static final double FLOOR2 = 1.65 * 1.65;

    private static final double T_STEP = 0.5;
    private static final double THRESHOLD_STEP = 0.12;

    // These spare a trial jumps that the processor could not predict.
    private static final Splitting[] SPLITTINGS = new Splitting[2 * QUARKS];
    private static final int[] PARENTS = new int[2 * QUARKS];

    static {
        for (int slot = 0; slot < QUARKS; slot++) {
            SPLITTINGS[2 * slot] = slot == GLUON ? Splitting.G_GG : Splitting.Q_QG;
            SPLITTINGS[2 * slot + 1] = slot == GLUON ? Splitting.Q_GQ : Splitting.G_QQ;
            PARENTS[2 * slot] = slot;
            PARENTS[2 * slot + 1] = slot == GLUON ? QUARKS : GLUON;
        }
    }

    private final OctaveGrid grid;
    private final double[] nodes;
    private final double[] scales2;
    private final int[] firstCell = new int[QUARKS];
    private final float[][] values = new float[QUARKS + 1][];
    private final float[][] envelopes = new float[QUARKS + 1][];

    /** Tabulates them for x ≥ minX and μ² ≤ maxScale2. */
    LadderDensities(Densities partons, double minX, double maxScale2) {
        Pdf pdf = partons.pdf();
        grid = new OctaveGrid(MIN_R, 1 / minX);
        double floor = Math.log(Math.max(FLOOR2, pdf.q2Min()));
        double top = Math.max(Math.log(maxScale2), floor) + 0.01;
        double charm = 2 * Math.log(pdf.quarkMass(Pdg.CHARM));
        double bottom = 2 * Math.log(pdf.quarkMass(Pdg.BOTTOM));
        nodes = nodes(floor, top, charm, bottom);
        scales2 = Arrays.stream(nodes).map(Math::exp).toArray();
        for (int sign = -1; sign <= 1; sign += 2) {
            firstCell[slot(sign * Pdg.CHARM)] = firstCellAbove(charm);
            firstCell[slot(sign * Pdg.BOTTOM)] = firstCellAbove(bottom);
        }
        Arrays.setAll(values, slot -> new float[grid.size() * nodes.length]);
        Arrays.setAll(envelopes, slot -> new float[grid.size() * nodes.length]);
        for (int node = 0; node < nodes.length; node++) {
            fill(partons, node);
        }
    }

    /** Thresholds are nodes, with another close above, where the heavy quark's density rises from zero. */
    private static double[] nodes(double floor, double top, double... thresholds) {
        TreeSet<Double> fixed = new TreeSet<>();
        for (double threshold : thresholds) {
            fixed.add(threshold);
            fixed.add(threshold + THRESHOLD_STEP);
        }
        fixed.removeIf(t -> !(t > floor && t < top));
        fixed.add(top);
        TreeSet<Double> all = new TreeSet<>(fixed);
        double low = floor;
        for (double high : fixed) {
            int steps = (int) Math.ceil((high - low) / T_STEP);
            for (int i = 0; i < steps; i++) {
                all.add(low + (high - low) * i / steps);
            }
            low = high;
        }
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private int firstCellAbove(double t) {
        int cell = 0;
        while (cell < cells() && nodes[cell] < t) {
            cell++;
        }
        return cell;
    }

    private void fill(Densities partons, int node) {
        double[] xf = new double[13];
        double[] largest = new double[QUARKS + 1];
        Arrays.fill(largest, TINY);
        for (int i = 0; i < grid.size(); i++) {
            partons.fill(1 / (1 + grid.node(i)), scales2[node], xf);
            int at = i * nodes.length + node;
            double parents = Math.max(largest[GLUON], largest[QUARKS]);
            for (double density : xf) {
                parents = Math.max(parents, density);
            }
            store(GLUON, at, Math.max(xf[GLUON + 1], LEAST * parents), largest);
            double quarks = 0;
            for (int slot = 0; slot < QUARKS; slot++) {
                if (slot != GLUON) {
                    double value = Math.max(xf[slot + 1], LEAST * Math.max(largest[GLUON], largest[slot]));
                    store(slot, at, value, largest);
                    quarks += node >= firstCell[slot] ? value : 0;
                }
            }
            store(QUARKS, at, quarks, largest);
        }
    }

    private void store(int slot, int at, double value, double[] largest) {
        largest[slot] = Math.max(largest[slot], value);
        values[slot][at] = (float) value;
        envelopes[slot][at] = (float) largest[slot];
    }

    /** Returns the slot of a parton. */
    static int slot(int id) {
        return id == Pdg.GLUON ? GLUON : GLUON + id;
    }

    /** Returns the splitting that gives a slot's parton, and emits a quark (1) or a gluon (0). */
    static Splitting splitting(int slot, int emitsQuark) {
        return SPLITTINGS[2 * slot + emitsQuark];
    }

    /** Returns the slot of that splitting's parent. */
    static int parentSlot(int slot, int emitsQuark) {
        return PARENTS[2 * slot + emitsQuark];
    }

    /** Returns the number of cells in t. Cell i lies between the nodes i and i + 1. */
    int cells() {
        return nodes.length - 1;
    }

    double node(int index) {
        return nodes[index];
    }

    double width(int cell) {
        return nodes[cell + 1] - nodes[cell];
    }

    /** Returns μ² a share of the way through a cell. The series is good to 1e-7, and quicker than Math.exp. */
    double scale2(int cell, double across) {
        double d = across * width(cell);
        double d2 = d * d;
        double high = 1.0 / 24 + d * (1.0 / 120) + d2 * (1.0 / 720 + d * (1.0 / 5040));
        return scales2[cell] * (1 + d + d2 * (0.5 + d * (1.0 / 6)) + d2 * d2 * high);
    }

    /** Returns the cell of a scale, or the nearest one. */
    int cell(double t) {
        int cell = nodes.length - 2;
        while (cell > 0 && nodes[cell] >= t) {
            cell--;
        }
        return cell;
    }

    /** Returns the share of the way through a cell at which t lies. */
    double across(int cell, double t) {
        return (t - nodes[cell]) / width(cell);
    }

    /** Returns the lowest cell in which a flavour exists. */
    int firstCell(int slot) {
        return firstCell[slot];
    }

    OctaveGrid grid() {
        return grid;
    }

    /** Returns x·f at r = (1−x)/x, a share {@code across} of the way through a cell in t. */
    double value(int slot, double r, int cell, double across) {
        return interpolate(values[slot], r, cell, across);
    }

    /** Writes x·f at r, for each node in t. */
    void atEveryScale(int slot, double r, double[] densities) {
        float[] table = values[slot];
        int at = grid.below(r) * nodes.length;
        double share = OctaveGrid.share(r);
        for (int node = 0; node < densities.length; node++) {
            double low = table[at + node];
            densities[node] = low + share * (table[at + nodes.length + node] - low);
        }
    }

    private double interpolate(float[] table, double r, int cell, double across) {
        int at = grid.below(r) * nodes.length + cell;
        int next = at + nodes.length;
        float way = (float) across;
        float low = table[at] + way * (table[at + 1] - table[at]);
        float high = table[next] + way * (table[next + 1] - table[next]);
        return low + OctaveGrid.share(r) * (high - low);
    }

    /** Returns the densities at the scale t = ln μ², or at the floor if that is higher. */
    public Slice at(double t) {
        int cell = cell(t);
        return new Slice(this, cell, Math.max(across(cell, t), 0));
    }

    /** The densities at one scale, by a parton's {@link Beam#flavour}. */
    public record Slice(LadderDensities table, int cell, double across) {
        /** Returns x·f. */
        public double xf(int id, double x) {
            return table.value(slot(id), (1 - x) / x, cell, across);
        }

        /** Returns a bound on x·f at this and every greater x. */
        public double envelope(int id, double x) {
            return table.interpolate(table.envelopes[slot(id)], (1 - x) / x, cell, across);
        }
    }
}
