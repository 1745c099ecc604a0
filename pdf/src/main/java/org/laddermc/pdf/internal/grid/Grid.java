package org.laddermc.pdf.internal.grid;

import java.util.Arrays;

/** Interpolates x·f within the knots of one member, as LHAPDF 6.5 does. Immutable. */
public final class Grid {
    private final Axis xAxis;
    private final Axis q2Axis;
    private final int[] pids;
    private final int[] columnOfParton = new int[GridTable.PARTONS];
    // By column, x and Q, with a border of zeros, so that every point reads four runs of four values.
    private final double[] values;
    private final int rowSize;
    private final int columnSize;

    /** Creates the grid of a table whose knots pass {@link Axis#fault}. */
    public Grid(GridTable table, Interpolation interpolation) {
        xAxis = new Axis(table.x(), interpolation);
        q2Axis = new Axis(GridTable.squares(table.q()), interpolation);
        pids = table.pids().clone();
        rowSize = q2Axis.size() + 2;
        columnSize = rowSize * (xAxis.size() + 2);
        values = new double[columnSize * pids.length];
        Arrays.fill(columnOfParton, -1);
        for (int column = 0; column < pids.length; column++) {
            if (GridTable.index(pids[column]) >= 0) {
                columnOfParton[GridTable.index(pids[column])] = column;
            }
            for (int iq = 0; iq < q2Axis.size(); iq++) {
                fill(column, iq, table.xf()[iq]);
            }
        }
    }

    private void fill(int column, int iq, double[] slice) {
        int to = column * columnSize + rowSize + iq + 1;
        for (int from = column; from < slice.length; from += pids.length, to += rowSize) {
            values[to] = slice[from];
        }
    }

    /** Returns the knots in x. */
    public Axis x() {
        return xAxis;
    }

    /** Returns the knots in Q². */
    public Axis q2() {
        return q2Axis;
    }

    /** Returns the PDG code of each column. */
    public int[] pids() {
        return pids.clone();
    }

    /** Returns the column of a PDG code, 0 standing for the gluon, or -1 if the grid lacks it. */
    public int column(int pid) {
        int index = GridTable.index(pid);
        if (index >= 0) {
            return columnOfParton[index];
        }
        int column = pids.length - 1;
        while (column >= 0 && pids[column] != pid) {
            column--;
        }
        return column;
    }

    /** Returns whether a point lies within the knots. */
    public boolean contains(double x, double q2) {
        return x >= xAxis.min() && x <= xAxis.max() && q2 >= q2Axis.min() && q2 <= q2Axis.max();
    }

    /** Returns x·f of one column at a point within the knots. */
    public double xf(int column, double x, double q2) {
        Interval inQ = q2Axis.interval(q2);
        Interval inX = xInterval(x, inQ);
        double s = inX.fraction(xAxis.coordinate(x));
        double t = inQ.fraction(q2Axis.coordinate(q2));
        int corner = column * columnSize + inX.index() * rowSize + inQ.index();
        double w0 = inQ.before(t);
        double w1 = inQ.low(t);
        double w2 = inQ.high(t);
        double w3 = inQ.after(t);
        return (inX.before(s) * row(corner, w0, w1, w2, w3) + inX.low(s) * row(corner + rowSize, w0, w1, w2, w3))
                + (inX.high(s) * row(corner + 2 * rowSize, w0, w1, w2, w3)
                        + inX.after(s) * row(corner + 3 * rowSize, w0, w1, w2, w3));
    }

    /** Fills an array of all partons with x·f, raised to at least {@code floor}; those that the grid lacks get 0. */
    public void xfAll(double x, double q2, double floor, double[] out) {
        Interval inQ = q2Axis.interval(q2);
        Interval inX = xInterval(x, inQ);
        double s = inX.fraction(xAxis.coordinate(x));
        double t = inQ.fraction(q2Axis.coordinate(q2));
        int offset = inX.index() * rowSize + inQ.index();
        double v0 = inX.before(s);
        double v1 = inX.low(s);
        double v2 = inX.high(s);
        double v3 = inX.after(s);
        double w0 = inQ.before(t);
        double w1 = inQ.low(t);
        double w2 = inQ.high(t);
        double w3 = inQ.after(t);
        for (int parton = 0; parton < GridTable.PARTONS; parton++) {
            int column = columnOfParton[parton];
            if (column < 0) {
                out[parton] = 0;
                continue;
            }
            int corner = column * columnSize + offset;
            double xf = (v0 * row(corner, w0, w1, w2, w3) + v1 * row(corner + rowSize, w0, w1, w2, w3))
                    + (v2 * row(corner + 2 * rowSize, w0, w1, w2, w3) + v3 * row(corner + 3 * rowSize, w0, w1, w2, w3));
            out[parton] = xf < floor ? floor : xf;
        }
    }

    /** In a subgrid of only two Q knots, LHAPDF is linear in x as well. */
    private Interval xInterval(double x, Interval inQ) {
        Interval interval = xAxis.interval(x);
        return inQ.isStraight() ? xAxis.straight(interval) : interval;
    }

    private double row(int first, double w0, double w1, double w2, double w3) {
        double[] v = values;
        return (w0 * v[first] + w1 * v[first + 1]) + (w2 * v[first + 2] + w3 * v[first + 3]);
    }
}
