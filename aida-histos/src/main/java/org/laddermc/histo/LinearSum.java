package org.laddermc.histo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sum of histograms or of point sets, each stream with its own factor. Errors add in quadrature. */
final class LinearSum {
    private final Content first;
    private final @Nullable Binned binned;
    /** For each stream, the sums at each place; a run lacks the points that it could not compute. */
    private final List<Map<List<Coordinate>, Term>> points = new ArrayList<>();

    private record Term(double value, double minus, double plus, double factor) {
        Term and(Term other) {
            return new Term(
                    value + other.value,
                    Math.hypot(minus, other.minus),
                    Math.hypot(plus, other.plus),
                    factor + other.factor);
        }

        Point at(List<Coordinate> place, double times) {
            List<Coordinate> coordinates = new ArrayList<>(place);
            coordinates.add(new Coordinate(times * value, Math.abs(times) * minus, Math.abs(times) * plus));
            return new Point(coordinates);
        }
    }

    /** Starts an empty sum of things like this one. */
    LinearSum(Content first) {
        this.first = first;
        binned = first instanceof Binned sums ? sums.empty() : null;
        for (int stream = 0; stream < first.streams(); stream++) {
            points.add(new LinkedHashMap<>());
        }
    }

    boolean accepts(Content other) {
        return other.streams() == first.streams()
                && (other instanceof Binned sums
                        ? binned != null && binned.matches(sums)
                        : binned == null && other.dimension() == first.dimension());
    }

    void add(Content content, double factor) {
        add(content, forEachStream(factor));
    }

    void add(Content content, double[] factors) {
        if (binned != null) {
            binned.add((Binned) content, factors);
            return;
        }
        for (int stream = 0; stream < factors.length; stream++) {
            double factor = factors[stream];
            for (Point point : content.points(stream)) {
                Coordinate y = point.measured();
                if (Double.isFinite(y.value())) {
                    points.get(stream)
                            .merge(
                                    point.coordinates().subList(0, first.dimension() - 1),
                                    new Term(factor * y.value(), factor * y.minus(), factor * y.plus(), factor),
                                    Term::and);
                }
            }
        }
    }

    Content total() {
        return times(forEachStream(1));
    }

    /** Returns the sum, each stream multiplied by its factor. */
    Content times(double[] factors) {
        if (binned == null) {
            return pointSet(factors);
        }
        Binned result = binned.empty();
        result.add(binned, factors);
        return result;
    }

    /** Returns at each place the mean of the points that were there, weighted by their factors. */
    PointSet mean() {
        return pointSet(null);
    }

    private double[] forEachStream(double factor) {
        double[] factors = new double[first.streams()];
        Arrays.fill(factors, factor);
        return factors;
    }

    private PointSet pointSet(double @Nullable [] factors) {
        List<List<Point>> streams = new ArrayList<>();
        for (Map<List<Coordinate>, Term> terms : points) {
            List<Point> stream = new ArrayList<>();
            terms.forEach((place, term) ->
                    stream.add(term.at(place, factors == null ? 1 / term.factor : factors[streams.size()])));
            if (first.dimension() == 2) {
                stream.sort(Comparator.comparingDouble(point -> point.x().value()));
            }
            streams.add(stream);
        }
        return new PointSet(first.dimension(), streams);
    }
}
