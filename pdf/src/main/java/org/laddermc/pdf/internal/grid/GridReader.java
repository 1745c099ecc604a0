package org.laddermc.pdf.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laddermc.io.LineReader;

/** Reads the subgrids that follow a member's header. */
final class GridReader {
    private static final int MAX_KNOTS = 5000;
    private static final int MAX_FLAVOURS = 100;
    private static final int MAX_VALUES = 5_000_000;

    private final LineReader lines;
    private final List<double[]> slices = new ArrayList<>();
    private double[] x = {};
    private double[] q = {};
    private int[] pids = {};

    GridReader(LineReader lines) {
        this.lines = lines;
    }

    GridTable read() {
        while (nextContent()) {
            if (!MetadataYaml.isSeparator(lines)) {
                subgrid();
            }
        }
        if (slices.isEmpty()) {
            throw lines.error("the file ends before its first grid");
        }
        return new GridTable(x, q, pids, slices.toArray(new double[0][]));
    }

    private void subgrid() {
        double[] xKnots = xKnots();
        if (!slices.isEmpty() && !Arrays.equals(x, xKnots)) {
            throw lines.error("the x knots differ from those of the first subgrid");
        }
        x = xKnots;
        expectLine("the Q knots");
        int first = q.length;
        addScales(numbers("Q knots", MAX_KNOTS));
        expectLine("the list of flavours");
        int[] columns = columns();
        if ((long) x.length * q.length * pids.length > MAX_VALUES) {
            throw lines.error("the grid has more than the limit of " + MAX_VALUES + " values");
        }
        while (slices.size() < q.length) {
            slices.add(new double[x.length * pids.length]);
        }
        int rows = x.length * (q.length - first);
        for (int row = 0; row < rows; row++) {
            if (!nextContent() || lines.peek() == '-' && MetadataYaml.isSeparator(lines)) {
                throw lines.error("the subgrid is cut short: it has " + row + " of its " + rows + " rows");
            }
            row(slices.get(first + row % (q.length - first)), row / (q.length - first) * pids.length, columns);
        }
        if (!lines.terminated()) {
            throw lines.error("the file is cut short in its last row");
        }
        if (nextContent() && !MetadataYaml.isSeparator(lines)) {
            throw lines.error("expected --- after the subgrid's " + rows + " rows");
        }
    }

    private double[] xKnots() {
        double[] knots = numbers("x knots", MAX_KNOTS);
        check("x", Axis.fault(knots, false));
        if (knots[knots.length - 1] > 1.000001) {
            throw lines.error("the x knots go beyond 1");
        }
        return knots;
    }

    private void addScales(double[] scales) {
        check("Q", Axis.fault(scales, true));
        int known = q.length;
        q = Arrays.copyOf(q, known + scales.length);
        System.arraycopy(scales, 0, q, known, scales.length);
        if (q.length > MAX_KNOTS) {
            throw lines.error("there are more Q knots than the limit of " + MAX_KNOTS);
        }
        if (!Axis.fault(q, true).isEmpty()) {
            throw lines.error("the Q knots start below the end of the previous subgrid");
        }
    }

    /** Returns, for each column of this subgrid, the column of that flavour in the first. */
    private int[] columns() {
        double[] codes = numbers("flavours", MAX_FLAVOURS);
        List<Integer> listed = new ArrayList<>();
        for (double code : codes) {
            int pid = code == 0 ? GridTable.GLUON : (int) code;
            if (code != (int) code) {
                throw lines.error("expected the list of flavours, but " + code + " is no PDG code");
            }
            if (listed.contains(pid)) {
                throw lines.error("the flavour " + pid + " is listed twice");
            }
            listed.add(pid);
        }
        if (slices.isEmpty()) {
            pids = new int[codes.length];
            for (int column = 0; column < pids.length; column++) {
                pids[column] = listed.get(column);
            }
        }
        int[] columns = new int[codes.length];
        for (int column = 0; column < pids.length; column++) {
            if (codes.length != pids.length || !listed.contains(pids[column])) {
                throw lines.error("the flavours differ from those of the first subgrid");
            }
            columns[listed.indexOf(pids[column])] = column;
        }
        return columns;
    }

    private void row(double[] slice, int offset, int[] columns) {
        for (int i = 0; i < columns.length; i++) {
            if (!hasWord()) {
                throw lines.error("the row has " + i + " values, but there are " + columns.length + " flavours");
            }
            slice[offset + columns[i]] = lines.nextFinite();
        }
        if (hasWord()) {
            throw lines.error("the row has more values than the " + columns.length + " flavours");
        }
    }

    private double[] numbers(String what, int limit) {
        double[] numbers = new double[limit];
        int count = 0;
        while (hasWord()) {
            if (count == limit) {
                throw lines.error("there are more " + what + " than the limit of " + limit);
            }
            numbers[count++] = lines.nextFinite();
        }
        return Arrays.copyOf(numbers, count);
    }

    private void check(String variable, String fault) {
        if (!fault.isEmpty()) {
            throw lines.error("the " + variable + " knots " + fault);
        }
    }

    private void expectLine(String what) {
        if (!nextContent()) {
            throw lines.error("the file is cut short before " + what);
        }
    }

    /** Moves to the next line that is neither blank nor a comment. */
    private boolean nextContent() {
        while (lines.next()) {
            if (hasWord()) {
                return true;
            }
        }
        return false;
    }

    private boolean hasWord() {
        int next = lines.peek();
        return next >= 0 && next != '#';
    }
}
