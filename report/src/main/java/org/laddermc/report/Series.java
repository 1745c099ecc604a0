package org.laddermc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Point;

/**
 * One curve of a plot. Points whose value is NaN leave a gap.
 *
 * @param label its name in the legend, which may hold LaTeX; an empty one is not listed
 * @param points its points of two coordinates, with their error bars
 */
public record Series(String label, Style style, List<Point> points, List<Band> bands) {
    /** How the points are drawn. */
    public enum Style {
        /** Black markers with error bars, for measurements. */
        DATA,
        /** Coloured markers with error bars. */
        MARKERS,
        /** A histogram, whose bins are the points' ranges in x. */
        STEPS,
        /** A line through the points. */
        LINE
    }

    /**
     * An uncertainty round a curve. A band is shaded, or else outlined by dotted lines.
     *
     * @param ranges the range at each of the curve's points
     */
    public record Band(String label, boolean shaded, List<Coordinate> ranges) {}

    /** Copies the lists and checks their lengths. */
    public Series {
        points = List.copyOf(points);
        bands = List.copyOf(bands);
        for (Band band : bands) {
            if (band.ranges().size() != points.size()) {
                throw new IllegalArgumentException("a band needs one range for each point");
            }
        }
    }

    /** Returns a curve without bands. */
    public static Series of(String label, Style style, List<Point> points) {
        return new Series(label, style, points, List.of());
    }

    /** Returns a line through (x, y). */
    public static Series line(String label, double[] x, double[] y) {
        List<Point> points = IntStream.range(0, x.length)
                .mapToObj(i -> Point.of(Coordinate.of(x[i], 0), Coordinate.of(y[i], 0)))
                .toList();
        return of(label, Style.LINE, points);
    }

    /** Returns this curve with one more band. */
    public Series with(Band band) {
        List<Band> more = new ArrayList<>(bands);
        more.add(band);
        return new Series(label, style, points, more);
    }

    /** Returns the part of it that lies in a range of x. */
    Series within(View.Span range) {
        List<Integer> kept = IntStream.range(0, points.size())
                .filter(i -> range.overlaps(points.get(i).x()))
                .boxed()
                .toList();
        return new Series(
                label,
                style,
                kept.stream().map(points::get).toList(),
                bands.stream()
                        .map(band -> new Band(
                                band.label(),
                                band.shaded(),
                                kept.stream().map(band.ranges()::get).toList()))
                        .toList());
    }

    /** Returns this divided by a reference, or minus it, where they share bins; the errors are this curve's own. */
    Series relativeTo(Series reference, boolean difference) {
        int[] partners = Bins.partners(points, reference.points);
        List<Point> relative = new ArrayList<>();
        List<Band> relativeBands = bands.stream()
                .map(band -> new Band(band.label(), band.shaded(), new ArrayList<>()))
                .toList();
        for (int i = 0; i < partners.length; i++) {
            double base = partners[i] < 0
                    ? Double.NaN
                    : reference.points.get(partners[i]).measured().value();
            base = ChiSquared.isEmpty(points.get(i).measured()) ? Double.NaN : base;
            relative.add(Point.of(points.get(i).x(), relative(points.get(i).measured(), base, difference)));
            for (int b = 0; b < bands.size(); b++) {
                relativeBands.get(b).ranges().add(relative(bands.get(b).ranges().get(i), base, difference));
            }
        }
        return new Series(label, style, relative, relativeBands);
    }

    private static Coordinate relative(Coordinate c, double base, boolean difference) {
        if (difference) {
            return new Coordinate(c.value() - base, c.minus(), c.plus());
        }
        return base > 0
                ? new Coordinate(c.value() / base, c.minus() / base, c.plus() / base)
                : Coordinate.of(Double.NaN, 0);
    }
}
