package org.laddermc.pdf.internal.grid;

/**
 * The numbers of one member, as its file has them.
 *
 * @param x the knots in x
 * @param q the knots in Q, in GeV, of all subgrids in turn: the edge between two comes twice
 * @param pids the PDG code of each column, 21 for the gluon
 * @param xf for each Q knot, the values x·f at index {@code ix * pids.length + column}
 */
public record GridTable(double[] x, double[] q, int[] pids, double[][] xf) {
    /** The PDG code of the gluon. */
    public static final int GLUON = 21;

    /** The length of an array of all partons, which has a quark at its PDG code plus 6 and the gluon at 6. */
    public static final int PARTONS = 13;

    /** Returns the PDG code at an index of an array of all partons. */
    public static int pid(int index) {
        return index == 6 ? GLUON : index - 6;
    }

    /** Returns the index of a PDG code in an array of all partons, or -1 for anything but a quark or gluon. */
    public static int index(int pid) {
        if (pid == GLUON) {
            return 6;
        }
        return pid >= -6 && pid <= 6 ? pid + 6 : -1;
    }

    /** Returns the squares of some scales. */
    public static double[] squares(double[] scales) {
        double[] squares = new double[scales.length];
        for (int i = 0; i < scales.length; i++) {
            squares[i] = scales[i] * scales[i];
        }
        return squares;
    }

    /** Returns whether a Q knot is the last of its subgrid. */
    public boolean endsSubgrid(int iq) {
        return iq == q.length - 1 || q[iq] == q[iq + 1];
    }
}
