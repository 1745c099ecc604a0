package org.laddermc.gen.internal.weight;

import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Densities;

/** A hadron's densities x·f and their NLO corrections x·(K⊗f) at the hard scale, for one PDF and one choice of μ_F. */
public final class DensityTable {
    /** In the result of {@link #all}, the correction of a flavour stands this far after its density. */
    public static final int CORRECTION = 11;

    /** The length of the result of {@link #all}. */
    public static final int WIDTH = 2 * CORRECTION;

    private static final int GLUON = 5;

    private final int rowLength;
    private final float[] values;

    /** The matrices of the {@link Kernels}. */
    record Correction(
            double[][] quarkFromQuark,
            double[][] quarkFromGluon,
            double[][] gluonFromGluon,
            double[][] gluonFromQuarks) {}

    /**
     * Tabulates a PDF at μ_F = {@code factor}·Q.
     *
     * @param keepNegative whether negative densities enter the convolutions
     */
    DensityTable(DensityGrid grid, Densities densities, double factor, Correction correction, boolean keepNegative) {
        int count = grid.xCount();
        rowLength = count * WIDTH;
        values = new float[grid.tCount() * rowLength];
        double[] xf = new double[13];
        double[][] sources = new double[CORRECTION][count];
        for (int row = 0; row < grid.tCount(); row++) {
            double scale2 = factor * factor * grid.q2(row);
            for (int i = 0; i < count; i++) {
                densities.fill(grid.x(i), scale2, xf);
                for (int slot = 0; slot < CORRECTION; slot++) {
                    values[row * rowLength + i * WIDTH + slot] = (float) xf[slot + 1];
                    sources[slot][i] = keepNegative ? xf[slot + 1] : Math.max(xf[slot + 1], 0);
                }
            }
            for (int i = 0; i < count; i++) {
                int start = row * rowLength + i * WIDTH + CORRECTION;
                double fromGluon = product(correction.quarkFromGluon, sources[GLUON], i);
                double gluon = product(correction.gluonFromGluon, sources[GLUON], i);
                for (int slot = 0; slot < CORRECTION; slot++) {
                    if (slot != GLUON) {
                        values[start + slot] =
                                (float) (fromGluon + product(correction.quarkFromQuark, sources[slot], i));
                        gluon += product(correction.gluonFromQuarks, sources[slot], i);
                    }
                }
                values[start + GLUON] = (float) gluon;
            }
        }
    }

    /** A convolution looks only toward greater x, but for the reach of the interpolation. */
    private static double product(double[][] matrix, double[] density, int node) {
        if (matrix.length == 0) {
            return 0;
        }
        double[] row = matrix[node];
        double sum = 0;
        for (int j = Math.max(node - 3, 0); j < row.length; j++) {
            sum += row[j] * density[j];
        }
        return sum;
    }

    /** Returns the place of a parton's density in the result of {@link #all}. */
    public static int slot(Beam beam, int parton) {
        return parton == Pdg.GLUON ? GLUON : GLUON + beam.flavour(parton);
    }

    /** Writes every density and correction at a point. */
    public void all(Stencil at, float[] out) {
        for (int slot = 0; slot < WIDTH; slot++) {
            out[slot] = value(at, slot);
        }
    }

    /** Returns one entry of what {@link #all} gives. */
    public float value(Stencil at, int slot) {
        int low = at.t() * rowLength + at.x() * WIDTH + slot;
        float first = alongX(at, low);
        return first + at.across() * (alongX(at, low + rowLength) - first);
    }

    float entry(int index) {
        return values[index];
    }

    private float alongX(Stencil at, int start) {
        return at.w0() * values[start]
                + at.w1() * values[start + WIDTH]
                + (at.w2() * values[start + 2 * WIDTH] + at.w3() * values[start + 3 * WIDTH]);
    }
}
