package org.laddermc.gen.internal.weight;

import java.util.Arrays;
import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.gen.process.Calculation;

/**
 * The {@link TabulatedPdfs} of all variations, side by side. Each entry of a table is an array over the variations, so
 * one look-up serves them all, in a loop that the compiler vectorises. It does so only while every array of the loop
 * has the same index.
 */
public final class VariedTables {
    private static final int SLOTS = DensityTable.CORRECTION;

    private final int xCount;
    private final int tCount;
    /** By side and {@link #row}: each variation's density, and then each one's correction. */
    private final float[][][] values;
    /** By node in t, and variation. */
    private final double[][] couplings;

    private final Calculation.Scales[] scales;
    private final boolean[] otherPdfs;

    /** Makes room for some variations of beams that have one or two different densities. */
    VariedTables(DensityGrid grid, int sides, int count) {
        xCount = grid.xCount();
        tCount = grid.tCount();
        values = new float[sides][count == 0 ? 0 : SLOTS * tCount * xCount][2 * count];
        couplings = new double[grid.tCount()][count];
        scales = new Calculation.Scales[count];
        otherPdfs = new boolean[count];
    }

    /** Takes in a variation. Different ones may come from different threads. */
    void put(int variation, TabulatedPdfs pdfs) {
        if (values.length == 1 && pdfs.table(0) != pdfs.table(1)) {
            throw new IllegalArgumentException("a variation has two densities where the run has one");
        }
        for (int side = 0; side < values.length; side++) {
            for (int node = 0; node < tCount * xCount; node++) {
                for (int slot = 0; slot < SLOTS; slot++) {
                    float[] row = values[side][row(slot, node)];
                    int entry = node * DensityTable.WIDTH + slot;
                    row[variation] = pdfs.table(side).entry(entry);
                    row[size() + variation] = pdfs.table(side).entry(entry + DensityTable.CORRECTION);
                }
            }
        }
        for (int node = 0; node < couplings.length; node++) {
            couplings[node][variation] = pdfs.a(node);
        }
        scales[variation] = pdfs.scales();
        otherPdfs[variation] = pdfs.otherPdf();
    }

    /** Returns the number of variations. */
    public int size() {
        return scales.length;
    }

    /** Neighbours in x are looked up together, so they lie together. */
    private int row(int slot, int node) {
        return slot * tCount * xCount + node;
    }

    /**
     * Writes each variation's {@link DensityTable#value} on a side, to the last bit: the densities, and then the
     * corrections if there is room for them.
     */
    void values(int side, Stencil at, int slot, float[] result) {
        float[][] table = values[side == 0 ? 0 : values.length - 1];
        int low = row(slot, at.t() * xCount + at.x());
        Arrays.fill(result, 0);
        moveToward(table, low, at, 1, result);
        moveToward(table, low + xCount, at, at.across(), result);
    }

    /** Moves each result a share of the way to the interpolation in x at one node in t. */
    private static void moveToward(float[][] table, int start, Stencil at, float share, float[] result) {
        float[] first = table[start];
        float[] second = table[start + 1];
        float[] third = table[start + 2];
        float[] fourth = table[start + 3];
        float w0 = at.w0();
        float w1 = at.w1();
        float w2 = at.w2();
        float w3 = at.w3();
        for (int i = 0; i < result.length; i++) {
            result[i] += share * (w0 * first[i] + w1 * second[i] + (w2 * third[i] + w3 * fourth[i]) - result[i]);
        }
    }

    boolean otherPdf(int variation) {
        return otherPdfs[variation];
    }

    /** Returns a reader for one thread. */
    public Reader reader() {
        return new Reader();
    }

    /** What a Born point needs of the variations. An array that it returns holds until it is asked for that again. */
    public final class Reader {
        private final float[][] partons = new float[2][2 * size()];
        private final double[] as = new double[size()];

        /** Returns each variation's x·f on a side, followed by each one's x·(K⊗f). */
        public float[] parton(int side, Stencil at, int slot) {
            values(side, at, slot, partons[side]);
            return partons[side];
        }

        /** Returns each variation's a = αs(μ_R²)/2π. */
        public double[] a(Stencil at) {
            double[] low = couplings[at.t()];
            double[] high = couplings[at.t() + 1];
            double across = at.across();
            for (int i = 0; i < as.length; i++) {
                as[i] = low[i] + across * (high[i] - low[i]);
            }
            return as;
        }

        /** Returns the factors on a variation's scales. */
        public Calculation.Scales scales(int variation) {
            return scales[variation];
        }
    }
}
