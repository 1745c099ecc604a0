package org.laddermc.histo;

import java.util.List;

/**
 * Points with errors: published data, or a finished ratio. They cannot be filled or added.
 *
 * @param dimension the number of coordinates of each point
 * @param byStream the points of each weight stream
 */
public record PointSet(int dimension, List<List<Point>> byStream) implements Content {
    /** Copies the points and checks their dimension. */
    public PointSet {
        byStream = byStream.stream().map(List::copyOf).toList();
        if (byStream.stream()
                .flatMap(List::stream)
                .anyMatch(p -> p.coordinates().size() != dimension)) {
            throw new IllegalArgumentException("each point must have " + dimension + " coordinates");
        }
    }

    /** Returns a set of one stream. */
    public static PointSet of(int dimension, List<Point> points) {
        return new PointSet(dimension, List.of(points));
    }

    @Override
    public int streams() {
        return byStream.size();
    }

    @Override
    public List<Point> points(int stream) {
        return byStream.get(stream);
    }
}
