package org.laddermc.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;

/** Small curves for the tests. */
final class Curves {
    private Curves() {}

    /** Returns points in bins of one width from 0, each with an error of 1. */
    static List<Point> bins(double width, double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> Point.of(Coordinate.between(i * width, (i + 1) * width), Coordinate.of(values[i], 1)))
                .toList();
    }

    static Item item(String path, List<Point> points) {
        return new Item(path, PointSet.of(2, points), Map.of());
    }

    static HistogramSet set(Item... items) {
        HistogramSet.Builder set = HistogramSet.builder(List.of(""));
        List.of(items).forEach(set::add);
        return set.build();
    }
}
