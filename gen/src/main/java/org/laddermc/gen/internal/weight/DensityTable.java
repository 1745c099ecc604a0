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

    /** The matrices that give a quark's correction from its own density and from the gluon's. */
    record Correction(double[][] fromQuark, double[][] fromGluon) {}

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
            for (int i = 0; i < count && correction.fromQuark.length > 0; i++) {
                double fromGluon = product(correction.fromGluon[i], sources[GLUON], i);
                for (int slot = 0; slot < CORRECTION; slot++) {
                    values[row * rowLength + i * WIDTH + CORRECTION + slot] = slot == GLUON
                            ? 0
                            : (float) (fromGluon + product(correction.fromQuark[i], sources[slot], i));
                }
            }
        }
    }

    /** A convolution looks only toward greater x, but for the reach of the interpolation. */
    private static double product(double[] row, double[] density, int node) {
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

    private float alongX(Stencil at, int start) {
        return at.w0() * values[start]
                + at.w1() * values[start + WIDTH]
                + (at.w2() * values[start + 2 * WIDTH] + at.w3() * values[start + 3 * WIDTH]);
    }
}
