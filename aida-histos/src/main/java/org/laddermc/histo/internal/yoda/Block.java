package org.laddermc.histo.internal.yoda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.laddermc.histo.Content;
import org.laddermc.histo.internal.Budget;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;

/** The text of one object, from BEGIN to END: annotations, the lists that describe YODA 2's axes, and rows. */
final class Block {
    /** The label of a cell outside a 2D histogram's range, which YODA 1 has no row for and so sees as a comment. */
    static final String OUTFLOW = "# Outflow";

    private static final int MAX_COLUMNS = 20_000;
    private static final List<String> LABELS = List.of("Total", "Underflow", "Overflow");

    /** A line of numbers, with the word before them if there is one. */
    record Row(long line, String label, double[] numbers) {}

    final List<Row> rows = new ArrayList<>();
    final Map<String, List<String>> lists = new HashMap<>();
    final Budget budget;
    private final Annotations annotations = new Annotations();
    private final String file;
    private final long line;
    private final String type;
    private final String path;

    private Block(LineReader lines, Budget budget) {
        this.budget = budget;
        file = lines.file();
        line = lines.lineNumber();
        type = lines.nextToken().toUpperCase(Locale.ROOT);
        path = lines.rest();
    }

    /** Takes BEGIN or END, which old files have behind a #, if YODA_ follows; otherwise leaves the line whole. */
    static boolean keyword(LineReader lines, String word) {
        lines.skip("#");
        if (lines.skip(word) && lines.startsWith("YODA_")) {
            return true;
        }
        lines.rewind();
        return false;
    }

    /** Reads the block whose BEGIN has just been taken. */
    static Block read(LineReader lines, Budget budget) {
        Block block = new Block(lines, budget);
        // The first format has no --- after the annotations.
        boolean parted = block.type.matches(".*_V\\d+");
        boolean inHeader = true;
        while (lines.next() && !keyword(lines, "BEGIN")) {
            try {
                if (keyword(lines, "END")) {
                    block.requireEnd(lines, parted && inHeader);
                    return block;
                } else if (inHeader && lines.line().strip().equals("---")) {
                    inHeader = false;
                } else if (inHeader && (parted || !lines.hasToken() || Annotations.isOne(lines.line()))) {
                    budget.borrow(200 + 4L * lines.line().length());
                    block.annotations.add(lines.line());
                } else if (lines.startsWith(OUTFLOW) || (lines.hasToken() && !lines.startsWith("#"))) {
                    inHeader = false;
                    block.readData(lines);
                }
            } catch (IllegalArgumentException e) {
                throw lines.error(String.valueOf(e.getMessage()));
            }
        }
        throw lines.error(block.path + ", begun on line " + block.line + ", has no END; the file is cut short");
    }

    private void requireEnd(LineReader lines, boolean inHeader) {
        // YODA 1.7 leaves the version out of this line.
        if (!type.startsWith(lines.nextToken().toUpperCase(Locale.ROOT))) {
            throw lines.error("expected END " + type);
        }
        if (inHeader) {
            throw lines.error(path + " has no line --- after its annotations");
        }
    }

    private void readData(LineReader lines) {
        if (lines.startsWith("Edges(") || lines.startsWith("ErrorLabels") || lines.startsWith("MaskedBins")) {
            String name = lines.nextUntil(':');
            lines.skip(":");
            String list = lines.rest();
            budget.borrow(60 * list.chars().filter(c -> c == ',').count() + 2L * list.length() + 200);
            lists.put(name, Annotations.list(list));
            return;
        }
        String label = lines.skip(OUTFLOW) ? OUTFLOW : "";
        for (String word : LABELS) {
            if (lines.skip(word)) {
                lines.skip(word);
                label = word;
            }
        }
        double[] numbers = new double[12];
        int count = 0;
        while (lines.hasToken() && !lines.startsWith("#")) {
            if (count == MAX_COLUMNS) {
                throw lines.error("the row has more than the limit of " + MAX_COLUMNS + " numbers");
            } else if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = lines.skip("---") ? Double.NaN : lines.nextDouble();
        }
        budget.borrow(250 + 24L * count);
        rows.add(new Row(lines.lineNumber(), label, Arrays.copyOf(numbers, count)));
    }

    long line() {
        return line;
    }

    String path() {
        String annotated = annotations.values().getOrDefault("Path", "");
        return annotated.isEmpty() ? path : annotated;
    }

    Map<String, String> annotations() {
        Map<String, String> values = annotations.values();
        values.remove("Path");
        values.remove("Type");
        return values;
    }

    Content content() {
        String kind = type.replaceFirst("^YODA_", "").replaceFirst("_V\\d+$", "");
        boolean listedEdges = lists.containsKey("Edges(A1)") || type.endsWith("_V3");
        return kind.startsWith("SCATTER") || kind.equals("COUNTER") || !listedEdges
                ? Yoda1Objects.read(kind, this)
                : Yoda2Objects.read(kind, this);
    }

    /** Returns a row's numbers, which must be this many. */
    double[] numbers(Row row, int count) {
        if (row.numbers.length != count) {
            throw error(row, "expected " + count + " numbers but found " + row.numbers.length);
        }
        return row.numbers;
    }

    InputException error(Row row, String cause) {
        return InputException.at(file, row.line, cause);
    }

    IllegalArgumentException unknownType() {
        return new IllegalArgumentException("the type " + Failures.quote(type) + " is not known");
    }
}
