package org.laddermc.pdf.internal.grid;

/** The values of a set's {@code Extrapolator} key: what x·f is outside the knots. */
public enum Extrapolation {
    /** The MSTW prescription: power laws towards small x and large Q², and a fall to zero with Q². */
    CONTINUATION,
    /** The value at the nearest point of the grid. */
    NEAREST,
    /** The set forbids it. */
    ERROR;

    /**
     * Returns x·f outside the grid, for a set that allows it. Above a last knot that lies below x = 1, where LHAPDF
     * stops with an error, the value falls linearly to zero at 1.
     */
    public double xf(Grid grid, int column, double x, double q2) {
        double xMax = grid.x().max();
        if (x > xMax) {
            return x >= 1 ? 0 : xf(grid, column, xMax, q2) * (1 - x) / (1 - xMax);
        }
        Axis scales = grid.q2();
        if (this != CONTINUATION) {
            return grid.xf(column, Math.max(x, grid.x().min()), Math.min(Math.max(q2, scales.min()), scales.max()));
        }
        return q2 < scales.min() ? belowScales(grid, column, x, q2) : atAnyX(grid, column, x, q2);
    }

    /** The anomalous dimension d ln f / d ln Q² moves from its value at the edge to 1 at Q² = 0. */
    private static double belowScales(Grid grid, int column, double x, double q2) {
        double edge = grid.q2().min();
        double atEdge = atAnyX(grid, column, x, edge);
        double inside = atAnyX(grid, column, x, 1.01 * edge);
        double anomalous = Math.abs(atEdge) < 1e-5 ? 1 : Math.max(-2.5, (inside - atEdge) / atEdge / 0.01);
        double ratio = q2 / edge;
        return atEdge * Math.pow(ratio, anomalous * ratio + 1 - ratio);
    }

    private static double atAnyX(Grid grid, int column, double x, double q2) {
        double first = grid.x().min();
        if (x >= first) {
            return atHighScale(grid, column, x, q2);
        }
        double second = grid.x().knot(1);
        return extend(x, first, second, atHighScale(grid, column, first, q2), atHighScale(grid, column, second, q2));
    }

    private static double atHighScale(Grid grid, int column, double x, double q2) {
        double last = grid.q2().max();
        if (q2 <= last) {
            return grid.xf(column, x, q2);
        }
        double previous = grid.q2().knot(grid.q2().size() - 2);
        return extend(q2, last, previous, grid.xf(column, x, last), grid.xf(column, x, previous));
    }

    /** A power law through two clearly positive values, else a straight line in the logarithm of the variable. */
    private static double extend(double to, double edge, double inner, double atEdge, double atInner) {
        double steps = Math.log(to / edge) / Math.log(inner / edge);
        return atEdge > 1e-3 && atInner > 1e-3
                ? atEdge * Math.pow(atInner / atEdge, steps)
                : atEdge + steps * (atInner - atEdge);
    }
}
