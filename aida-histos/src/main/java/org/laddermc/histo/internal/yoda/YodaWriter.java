package org.laddermc.histo.internal.yoda;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Counter;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.internal.Sheet;
import org.laddermc.io.TextBuffer;

/** Turns objects into YODA 1 text, with every digit that is needed to read the same numbers back. */
final class YodaWriter {
    private static final String SUMS_1D = "sumw\t sumw2\t sumwx\t sumwx2\t ";
    private static final String SUMS_PROFILE = SUMS_1D + "sumwy\t sumwy2\t ";
    private static final String SUMS_2D = SUMS_PROFILE + "sumwxy\t ";

    private final TextBuffer text = new TextBuffer();

    /** Returns the text of one object, in a buffer that the next call reuses. */
    TextBuffer text(Sheet sheet) {
        String type = type(sheet);
        String tag = "YODA_" + type.toUpperCase(Locale.ROOT) + "_V2";
        text.clear();
        text.append("BEGIN " + tag + " " + sheet.path() + "\n");
        Map<String, String> annotations = new TreeMap<>(sheet.annotations());
        annotations.putAll(Map.of("Path", sheet.path(), "Type", type, Item.TITLE, sheet.title()));
        annotations.forEach((key, value) -> text.append(Annotations.line(key, value)));
        text.append("---\n");
        if (sheet.content() instanceof PointSet points) {
            scatter(points, sheet.stream());
        } else if (sheet.content() instanceof Counter counter) {
            text.append("# sumW\t sumW2\t numEntries\n");
            cell(counter, 0, sheet.stream());
        } else if (sheet.content() instanceof Histogram2D histogram) {
            histogram2D(histogram, sheet.stream());
        } else if (sheet.content() instanceof Binned binned) {
            binned1D(binned, sheet.stream(), binned instanceof Profile1D ? SUMS_PROFILE : SUMS_1D);
        }
        return text.append("END " + tag + "\n\n");
    }

    private static String type(Sheet sheet) {
        if (sheet.content() instanceof Binned binned) {
            return binned instanceof Counter
                    ? "Counter"
                    : (binned instanceof Profile1D ? "Profile" : "Histo")
                            + binned.axes().size() + "D";
        }
        return "Scatter" + sheet.content().dimension() + "D";
    }

    private void scatter(PointSet points, int stream) {
        text.append('#');
        for (int i = 0; i < points.dimension(); i++) {
            text.append(" ?val\t ?err-\t ?err+\t".replace('?', "xyzt".charAt(i)));
        }
        text.append('\n');
        for (Point point : points.points(stream)) {
            String gap = "";
            for (Coordinate c : point.coordinates()) {
                text.append(gap);
                numbers(c.value(), c.minus());
                number(c.plus());
                gap = "\t";
            }
            text.append('\n');
        }
    }

    private void binned1D(Binned binned, int stream, String sums) {
        Axis axis = binned.axes().get(0);
        total(binned, stream, sums);
        text.append("Underflow\tUnderflow\t");
        cell(binned, 0, stream);
        text.append("Overflow\tOverflow\t");
        cell(binned, axis.bins() + 1, stream);
        text.append("# xlow\t xhigh\t " + sums + "numEntries\n");
        for (int bin = 1; bin <= axis.bins(); bin++) {
            numbers(axis.low(bin), axis.high(bin));
            cell(binned, bin, stream);
        }
    }

    private void histogram2D(Histogram2D histogram, int stream) {
        Axis x = histogram.xAxis();
        Axis y = histogram.yAxis();
        total(histogram, stream, SUMS_2D);
        for (int cell = 0; cell < histogram.cells(); cell++) {
            if (!histogram.inRange(cell) && (histogram.entries(cell) != 0 || histogram.sumW2(cell, stream) != 0)) {
                text.append(Block.OUTFLOW + "\t" + cell % (x.bins() + 2) + "\t" + cell / (x.bins() + 2) + "\t");
                cell(histogram, cell, stream);
            }
        }
        text.append("# xlow\t xhigh\t ylow\t yhigh\t " + SUMS_2D + "numEntries\n");
        for (int i = 1; i <= x.bins(); i++) {
            for (int j = 1; j <= y.bins(); j++) {
                numbers(x.low(i), x.high(i), y.low(j), y.high(j));
                cell(histogram, histogram.cell(i, j), stream);
            }
        }
    }

    private void total(Binned binned, int stream, String names) {
        text.append("# ID\t ID\t " + names + "numEntries\nTotal   \tTotal   \t");
        numbers(binned.total(stream, true));
        number(binned.totalEntries(true)).append('\n');
    }

    private void cell(Binned binned, int cell, int stream) {
        numbers(binned.sums(cell, stream));
        number(binned.entries(cell)).append('\n');
    }

    private void numbers(double... values) {
        for (double value : values) {
            number(value).append('\t');
        }
    }

    private TextBuffer number(double value) {
        if (Double.isFinite(value)) {
            return text.append(value);
        }
        return text.append(Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf");
    }
}
