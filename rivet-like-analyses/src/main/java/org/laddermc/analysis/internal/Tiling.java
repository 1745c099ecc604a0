package org.laddermc.analysis.internal;

import java.util.Arrays;

/** Numbered points on the (y, φ) cylinder, kept in tiles so that those near a point are quickly listed. */
final class Tiling {
    static final int NONE = -1;

    /** The outermost rows take everything beyond this rapidity. */
    private static final double EDGE = 8;

    /** Up to this many points, one tile is quickest. */
    private static final int FEW = 40;

    private static final double SMALLEST_TILE = 0.2;

    private final int rows;
    private final int columns;
    private final int[] first;
    private final int[] next;
    private final int[] tileOf;

    /** Makes room for points numbered below {@code size}, in tiles no narrower than {@code reach}. */
    Tiling(int size, double reach) {
        double width = Math.max(reach, SMALLEST_TILE);
        int around = (int) (2 * Math.PI / width);
        boolean tiled = size > FEW && around >= 3;
        rows = tiled ? (int) (2 * EDGE / width) : 1;
        columns = tiled ? around : 1;
        first = new int[rows * columns];
        Arrays.fill(first, NONE);
        next = new int[size];
        tileOf = new int[size];
    }

    void add(int point, double rapidity, double phi) {
        int tile = cell(rapidity / EDGE, rows) * columns + cell(phi / Math.PI, columns);
        tileOf[point] = tile;
        next[point] = first[tile];
        first[tile] = point;
    }

    void remove(int point) {
        int before = first[tileOf[point]];
        if (before == point) {
            first[tileOf[point]] = next[point];
            return;
        }
        while (next[before] != point) {
            before = next[before];
        }
        next[before] = next[point];
    }

    /** Lists the other points of a point's own and adjacent tiles, and returns their number. */
    int around(int point, int[] found) {
        int row = tileOf[point] / columns;
        int column = tileOf[point] % columns;
        int span = columns > 1 ? 1 : 0;
        int count = 0;
        for (int r = Math.max(row - 1, 0); r <= Math.min(row + 1, rows - 1); r++) {
            for (int c = column - span; c <= column + span; c++) {
                int wrapped = c < 0 ? columns - 1 : c == columns ? 0 : c;
                for (int other = first[r * columns + wrapped]; other != NONE; other = next[other]) {
                    if (other != point) {
                        found[count++] = other;
                    }
                }
            }
        }
        return count;
    }

    /** Returns which of {@code cells} equal parts of [−1, 1] holds a position, or is nearest to it. */
    private static int cell(double position, int cells) {
        return Math.max(0, Math.min((int) (0.5 * (position + 1) * cells), cells - 1));
    }
}
