package org.laddermc.histo;

import java.util.List;

/** A point of one or more coordinates. The last is the measured quantity, and the others say where it was measured. */
public record Point(List<Coordinate> coordinates) {
    /** Copies the coordinates. */
    public Point {
        coordinates = List.copyOf(coordinates);
        if (coordinates.isEmpty()) {
            throw new IllegalArgumentException("a point needs a coordinate");
        }
    }

    /** Returns the point with these coordinates. */
    public static Point of(Coordinate... coordinates) {
        return new Point(List.of(coordinates));
    }

    /** Returns the first coordinate. */
    public Coordinate x() {
        return coordinates.get(0);
    }

    /** Returns the measured quantity, which is the last coordinate. */
    public Coordinate measured() {
        return coordinates.get(coordinates.size() - 1);
    }
}
