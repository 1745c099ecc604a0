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

    private final List<Integer> scales;
    private final List<Members> sets = new ArrayList<>();

    /** The streams of one PDF set, the central one first, and the rule that combines them. */
    private record Members(List<Integer> streams, Function<double[], Coordinate> errors) {}

    Variations(HistogramSet set, @Nullable PdfRule rule) {
        scales = IntStream.concat(IntStream.of(0), ScaleWeights.in(set)).boxed().toList();
        for (String text : set.annotation(HistogramSet.PDF_MEMBERS).split("; ", -1)) {
            Matcher stated = MEMBERS.matcher(text);
            if (rule == null || !stated.matches()) {
                sets.clear();
                return;
            }
            int first = Integer.parseInt(stated.group(3));
            int end = first + Integer.parseInt(stated.group(4));
            if (end == first || end > set.weightNames().size()) {
                sets.clear();
                return;
            }
            String name = stated.group(1);
            double level = Double.parseDouble(stated.group(2));
            List<Integer> streams = IntStream.concat(IntStream.of(0), IntStream.range(first, end))
                    .boxed()
                    .toList();
            sets.add(new Members(streams, values -> {
                Coordinate errors = rule.combine(name, level, values);
                return new Coordinate(values[0], errors.minus(), errors.plus());
            }));
        }
    }

    boolean isInBand(int stream) {
        return scales.contains(stream) || sets.stream().anyMatch(members -> members.streams.contains(stream));
    }

    /** Returns the bands of an item: the envelope of the scales, and the PDF uncertainty. */
    List<Band> bands(Content content) {
        List<Band> bands = new ArrayList<>();
        if (content.streams() > 1 && scales.size() > 1) {
            bands.add(new Band("Scales", true, ranges(content, scales, Variations::envelope)));
        }
        if (content.streams() > 1) {
            sets.stream()
                    .map(members -> ranges(content, members.streams, members.errors))
                    .reduce(Variations::inQuadrature)
                    .ifPresent(ranges -> bands.add(new Band("PDF", false, ranges)));
        }
        return bands;
    }

    private static List<Coordinate> ranges(
            Content content, List<Integer> streams, Function<double[], Coordinate> combine) {
        List<List<Point>> curves = streams.stream().map(content::points).toList();
        return IntStream.range(0, curves.get(0).size())
                .mapToObj(bin -> combine.apply(curves.stream()
                        .mapToDouble(curve ->
                                bin < curve.size() ? curve.get(bin).measured().value() : Double.NaN)
                        .toArray()))
                .toList();
    }

    /** The two beams' sets count as independent. */
    private static List<Coordinate> inQuadrature(List<Coordinate> one, List<Coordinate> other) {
        return IntStream.range(0, one.size())
                .mapToObj(bin -> new Coordinate(
                        one.get(bin).value(),
                        Math.hypot(one.get(bin).minus(), other.get(bin).minus()),
                        Math.hypot(one.get(bin).plus(), other.get(bin).plus())))
                .toList();
    }

    private static Coordinate envelope(double[] values) {
        double low = Arrays.stream(values).min().orElseThrow();
        double high = Arrays.stream(values).max().orElseThrow();
        return new Coordinate(values[0], values[0] - low, high - values[0]);
    }
}
