package org.laddermc.histo.internal.aida;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Point;
import org.laddermc.histo.Profile1D;
import org.laddermc.histo.internal.Sheet;
import org.laddermc.io.Numbers;
import org.laddermc.io.TextBuffer;
import org.laddermc.io.Xml;

/**
 * Turns objects into AIDA's elements. AIDA keeps means and spreads where merging needs sums; a cell whose sums do not
 * follow from them gets an annotation {@code Sums.CELL} with its entries and sums. A counter is a point with one.
 */
final class AidaWriter {
    static final String SUMS = "Sums.";

    private final TextBuffer text = new TextBuffer();

    /** Returns the element of one object, in a buffer that the next call reuses. */
    TextBuffer text(Sheet sheet) {
        text.clear();
        if (sheet.content() instanceof Binned binned && !binned.axes().isEmpty()) {
            binned(sheet, binned);
        } else {
            points(sheet, sheet.content().dimension());
        }
        return text;
    }

    private void start(String kind, Sheet sheet, String moreAttributes) {
        int slash = sheet.lastSlash();
        text.append("  <" + kind + " name=\"" + Xml.attribute(sheet.path().substring(slash + 1)) + "\" path=\""
                + Xml.attribute(sheet.path().substring(0, Math.max(1, slash))) + "\" title=\""
                + Xml.attribute(sheet.title()) + "\"" + moreAttributes + ">\n");
        Map<String, String> annotations = new LinkedHashMap<>(sheet.annotations());
        annotations.values().removeIf(String::isEmpty);
        if (sheet.content() instanceof Binned binned) {
            for (int cell = 0; cell < binned.cells(); cell++) {
                double[] sums = binned.sums(cell, sheet.stream());
                if (binned.axes().isEmpty() || (filled(binned, cell, sums) && !followFromMeans(binned, cell, sums))) {
                    String numbers =
                            Arrays.stream(sums).mapToObj(Numbers::exact).collect(Collectors.joining(" "));
                    annotations.put(SUMS + cell, Numbers.exact(binned.entries(cell)) + " " + numbers);
                }
            }
        }
        if (!annotations.isEmpty()) {
            text.append("    <annotation>\n");
            annotations.forEach((key, value) -> text.append(
                    "      <item key=\"" + Xml.attribute(key) + "\" value=\"" + Xml.attribute(value) + "\"/>\n"));
            text.append("    </annotation>\n");
        }
    }

    private static boolean filled(Binned binned, int cell, double[] sums) {
        return binned.entries(cell) != 0 || Arrays.stream(sums).anyMatch(sum -> sum != 0);
    }

    private static boolean followFromMeans(Binned binned, int cell, double[] sums) {
        double mean = sums[2] / sums[0];
        double variance = sums[3] / sums[0] - mean * mean;
        return binned instanceof Histogram1D
                && Double.isFinite(variance)
                && variance >= -1e-15 * mean * mean
                && sums[1] >= 0
                && binned.entries(cell) == Math.rint(binned.entries(cell));
    }

    private void points(Sheet sheet, int dimension) {
        start("dataPointSet", sheet, " dimension=\"" + dimension + "\"");
        for (Point point : sheet.points()) {
            text.append("    <dataPoint>\n");
            for (Coordinate coordinate : point.coordinates()) {
                text.append("      <measurement");
                attribute("value", coordinate.value());
                attribute("errorPlus", coordinate.plus());
                attribute("errorMinus", coordinate.minus()).append("/>\n");
            }
            text.append("    </dataPoint>\n");
        }
        text.append("  </dataPointSet>\n");
    }

    private void binned(Sheet sheet, Binned binned) {
        int axes = binned.axes().size();
        String kind = (binned instanceof Profile1D ? "profile" : "histogram") + axes + "d";
        start(kind, sheet, "");
        for (int i = 0; i < axes; i++) {
            axis(binned.axes().get(i), "xy".charAt(i));
        }
        statistics(binned, sheet.stream());
        text.append("    <data" + axes + "d>\n");
        for (int cell = 0; cell < binned.cells(); cell++) {
            double[] sums = binned.sums(cell, sheet.stream());
            if (filled(binned, cell, sums)) {
                bin(binned, cell, sums);
            }
        }
        text.append("    </data" + axes + "d>\n  </" + kind + ">\n");
    }

    private void axis(Axis axis, char direction) {
        text.append("    <axis direction=\"" + direction + "\" numberOfBins=\"" + axis.bins() + "\"");
        attribute("min", axis.low(1));
        attribute("max", axis.high(axis.bins())).append(">\n");
        for (int bin = 2; bin <= axis.bins(); bin++) {
            text.append("      <binBorder");
            attribute("value", axis.low(bin)).append("/>\n");
        }
        text.append("    </axis>\n");
    }

    private void statistics(Binned binned, int stream) {
        double[] total = binned.total(stream, false);
        text.append("    <statistics entries=\"" + Math.round(binned.totalEntries(false)) + "\">\n");
        for (int i = 0; i < binned.axes().size(); i++) {
            text.append("      <statistic direction=\"" + "xy".charAt(i) + "\"");
            meanAndRms("mean", "rms", total, 2 + 2 * i).append("/>\n");
        }
        text.append("    </statistics>\n");
    }

    private void bin(Binned binned, int cell, double[] sums) {
        int axes = binned.axes().size();
        text.append("      <bin" + axes + "d");
        int rest = cell;
        for (int i = 0; i < axes; i++) {
            int bins = binned.axes().get(i).bins();
            int bin = rest % (bins + 2);
            rest /= bins + 2;
            String suffix = axes == 1 ? "" : "XY".substring(i, i + 1);
            String number = bin == 0 ? "UNDERFLOW" : bin > bins ? "OVERFLOW" : Integer.toString(bin - 1);
            text.append(" binNum" + suffix + "=\"" + number + "\"");
            meanAndRms("weightedMean" + suffix, "weightedRms" + suffix, sums, 2 + 2 * i);
        }
        text.append(" entries=\"" + Math.round(binned.entries(cell)) + "\"");
        if (binned instanceof Profile1D) {
            meanAndRms("height", "rms", sums, 4);
            double error = Profile1D.mean(sums[0], sums[1], sums[4], sums[5]).plus();
            attribute("error", Double.isNaN(error) ? 0 : error);
        } else {
            attribute("height", sums[0]);
            attribute("error", Math.sqrt(sums[1]));
        }
        text.append("/>\n");
    }

    private TextBuffer meanAndRms(String meanName, String rmsName, double[] sums, int at) {
        double mean = sums[0] == 0 ? 0 : sums[at] / sums[0];
        attribute(meanName, mean);
        return attribute(rmsName, sums[0] == 0 ? 0 : Math.sqrt(Math.max(0, sums[at + 1] / sums[0] - mean * mean)));
    }

    private TextBuffer attribute(String name, double value) {
        return text.append(' ')
                .append(name)
                .append("=\"")
                .append(Numbers.exact(value))
                .append('"');
    }
}
