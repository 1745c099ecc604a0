package org.laddermc.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Content;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Point;
import org.laddermc.histo.conventions.ScaleWeights;
import org.laddermc.report.Series.Band;

/** Finds the scale and PDF variations among a sample's weight streams, and makes bands of them. */
final class Variations {
    private static final Pattern MEMBERS =
            Pattern.compile("(\\S+) CL=(\\d{1,2}(?:\\.\\d+)?) first=(\\d{1,6}) count=(\\d{1,6})");

    private final int[] scales;
    private final int[] members;
    private final Function<double[], Coordinate> pdfErrors;

    Variations(HistogramSet set, @Nullable PdfRule rule) {
        List<String> names = set.weightNames();
        scales = IntStream.concat(IntStream.of(0), ScaleWeights.in(set)).toArray();
        Matcher stated = MEMBERS.matcher(set.annotation(HistogramSet.PDF_MEMBERS));
        if (rule == null || !stated.matches()) {
            members = new int[0];
            pdfErrors = Variations::envelope;
            return;
        }
        int first = Integer.parseInt(stated.group(3));
        int end = first + Integer.parseInt(stated.group(4));
        members = end > names.size()
                ? new int[0]
                : IntStream.concat(IntStream.of(0), IntStream.range(first, end)).toArray();
        String name = stated.group(1);
        double level = Double.parseDouble(stated.group(2));
        pdfErrors = values -> {
            Coordinate errors = rule.combine(name, level, values);
            return new Coordinate(values[0], errors.minus(), errors.plus());
        };
    }

    /** Returns the bands of an item: the envelope of the scales, and the PDF uncertainty. */
    List<Band> bands(Content content) {
        List<Band> bands = new ArrayList<>();
        if (content.streams() > 1 && scales.length > 1) {
            bands.add(new Band("Scales", true, ranges(content, scales, Variations::envelope)));
        }
        if (content.streams() > 1 && members.length > 1) {
            bands.add(new Band("PDF", false, ranges(content, members, pdfErrors)));
        }
        return bands;
    }

    private static List<Coordinate> ranges(Content content, int[] streams, Function<double[], Coordinate> combine) {
        List<List<Point>> curves =
                Arrays.stream(streams).mapToObj(content::points).toList();
        return IntStream.range(0, curves.get(0).size())
                .mapToObj(bin -> combine.apply(curves.stream()
                        .mapToDouble(curve ->
                                bin < curve.size() ? curve.get(bin).measured().value() : Double.NaN)
                        .toArray()))
                .toList();
    }

    private static Coordinate envelope(double[] values) {
        double low = Arrays.stream(values).min().orElseThrow();
        double high = Arrays.stream(values).max().orElseThrow();
        return new Coordinate(values[0], values[0] - low, high - values[0]);
    }
}
