package org.laddermc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Point;
import org.laddermc.report.Series.Style;

/** Chooses the ranges of a plot's axes from its curves. */
final class Ranges {
    private static final double MOST_DECADES = 12;

    private Ranges() {}

    /** Covers the filled bins. On a logarithmic axis a bin that starts at 0 is shown from a third of its upper edge. */
    static Scale x(List<Series> curves, boolean log) {
        List<Coordinate> bins = filled(curves);
        Scale scale = Scale.covering(
                bins.stream()
                        .flatMapToDouble(x ->
                                DoubleStream.of(log && x.low() <= 1e-9 * x.high() ? x.high() / 3 : x.low(), x.high())),
                log);
        boolean markersAtEnds = curves.stream()
                .filter(curve -> curve.style() != Style.LINE)
                .flatMap(curve -> curve.points().stream())
                .anyMatch(point -> point.x().low() == point.x().high());
        return markersAtEnds ? scale.widened(0.05, 0.05) : scale;
    }

    /** Covers all values, and their errors and bands as far as those leave the values in view. */
    static Scale y(List<Series> curves, boolean log) {
        Scale values = Scale.covering(
                points(curves).mapToDouble(point -> point.measured().value()), log);
        Scale near = values.widened(log ? 0.1 : 0.5, 0.5);
        double tenth = 0.1 * Math.abs(values.low());
        Scale limit = new Scale(
                Math.min(near.low(), values.low() - tenth), Math.max(near.high(), values.high() + tenth), log);
        Scale all = Scale.covering(ends(curves).map(end -> log && end <= 0 ? Double.NaN : within(end, limit)), log);
        if (log) {
            return new Scale(Math.max(all.low(), all.high() / Math.pow(10, MOST_DECADES)), all.high(), true)
                    .widened(0.05, 0.07);
        }
        if (values.low() >= -1e-3 * values.high() && all.low() < 0.4 * all.high()) {
            return new Scale(0, 1.08 * all.high(), false);
        }
        return all.widened(0.08, 0.08);
    }

    /** Covers nine tenths of the ratios or differences and their errors, evenly about the level of agreement. */
    static Scale relative(List<Series> curves, double level) {
        double[] distances = ends(curves)
                .map(end -> Math.abs(end - level))
                .filter(distance -> distance > 1e-7 * level && Double.isFinite(distance))
                .sorted()
                .toArray();
        if (distances.length == 0) {
            return new Scale(level - 0.11, level + 0.11, false);
        }
        double most = distances[(int) (0.9 * distances.length)];
        double reach = 1.15 * Math.min(distances[distances.length - 1], 1.6 * most);
        if (level == 0) {
            return Scale.covering(DoubleStream.of(-reach, reach), false);
        }
        // Ratios far from 1 are shown only if they are typical, and not for a few bins of few events.
        reach = Math.min(reach, Math.max(0.99, 1.5 * distances[distances.length / 2]));
        return Scale.covering(DoubleStream.of(Math.max(0, 1 - reach), 1 + reach), false);
    }

    /** Returns the bins that hold something, and their neighbours. */
    private static List<Coordinate> filled(List<Series> curves) {
        List<Coordinate> bins = new ArrayList<>();
        for (Series curve : curves) {
            List<Point> points = curve.points();
            for (int i = 0; i < points.size(); i++) {
                boolean near = points.subList(Math.max(0, i - 1), Math.min(points.size(), i + 2)).stream()
                        .map(Point::measured)
                        .anyMatch(y -> !Double.isNaN(y.value()) && !ChiSquared.isEmpty(y));
                if (near || curve.style() == Style.LINE) {
                    bins.add(points.get(i).x());
                }
            }
        }
        return bins;
    }

    private static double within(double value, Scale limit) {
        return Math.max(limit.low(), Math.min(limit.high(), value));
    }

    private static Stream<Point> points(List<Series> curves) {
        return curves.stream().flatMap(curve -> curve.points().stream());
    }

    private static DoubleStream ends(List<Series> curves) {
        Stream<Coordinate> bands =
                curves.stream().flatMap(curve -> curve.bands().stream()).flatMap(band -> band.ranges().stream());
        return Stream.concat(points(curves).map(Point::measured), bands)
                .flatMapToDouble(range -> DoubleStream.of(range.low(), range.value(), range.high()));
    }
}
