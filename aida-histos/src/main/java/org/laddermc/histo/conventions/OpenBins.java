package org.laddermc.histo.conventions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;

/** Published tables may have a bin that reaches to infinity. To be drawn, it gets the width of its neighbour. */
public final class OpenBins {
    /** The key of the line that tells a reader so. */
    public static final String NOTE = "OpenBin";

    private OpenBins() {}

    /** Returns an item that can be drawn: this one, unless it has an open bin. */
    public static Item closed(Item item) {
        if (!(item.content() instanceof PointSet set)) {
            return item;
        }
        List<List<Point>> streams =
                set.byStream().stream().map(OpenBins::closed).toList();
        if (streams.equals(set.byStream())) {
            return item;
        }
        Map<String, String> notes = new HashMap<>(item.annotations());
        notes.put(NOTE, "An outer bin reaches to infinity, and is drawn as wide as its neighbour.");
        return new Item(item.path(), new PointSet(set.dimension(), streams), notes);
    }

    private static List<Point> closed(List<Point> points) {
        List<Point> closed = new ArrayList<>();
        for (Point point : points) {
            List<Coordinate> place = new ArrayList<>(point.coordinates());
            for (int axis = 0; axis < place.size() - 1; axis++) {
                Coordinate bin = place.get(axis);
                if (Double.isInfinite(bin.value()) || Double.isInfinite(bin.minus()) || Double.isInfinite(bin.plus())) {
                    place.set(axis, closed(bin, points, axis));
                }
            }
            closed.add(new Point(place));
        }
        return closed;
    }

    private static Coordinate closed(Coordinate bin, List<Point> points, int axis) {
        boolean upwards = bin.high() == Double.POSITIVE_INFINITY || bin.value() == Double.POSITIVE_INFINITY;
        int side = upwards ? 1 : -1;
        Coordinate neighbour = points.stream()
                .map(point -> point.coordinates().get(axis))
                .filter(other -> Double.isFinite(other.high() - other.low()))
                .reduce((a, b) -> side * a.value() >= side * b.value() ? a : b)
                .orElse(Coordinate.between(0, 0));
        // A bin that is given by its middle has lost its finite edge too.
        double edge = upwards ? bin.low() : bin.high();
        double start = Double.isFinite(edge) ? edge : upwards ? neighbour.high() : neighbour.low();
        double width = neighbour.high() - neighbour.low();
        double end = start + side * (width > 0 ? width : Math.max(1, Math.abs(start)));
        return Coordinate.between(Math.min(start, end), Math.max(start, end));
    }
}
