package org.laddermc.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Point;

/** Pairs the points of two curves that lie in the same bin. */
final class Bins {
    /** The share of a bin's width by which edges may differ, since published ones are rounded. */
    private static final double TOLERANCE = 0.01;

    private Bins() {}

    /** Returns for each point the index of the reference's point in the same bin, or −1. */
    static int[] partners(List<Point> points, List<Point> reference) {
        TreeMap<Double, Integer> byPlace = new TreeMap<>();
        for (int i = 0; i < reference.size(); i++) {
            byPlace.putIfAbsent(reference.get(i).x().value(), i);
        }
        int[] partners = new int[points.size()];
        Arrays.setAll(partners, i -> {
            Coordinate x = points.get(i).x();
            Map.Entry<Double, Integer> first = byPlace.ceilingEntry(x.low());
            if (first == null) {
                return -1;
            }
            Coordinate other = reference.get(first.getValue()).x();
            Double next = byPlace.higherKey(first.getKey());
            return same(x, other) || (alone(x, other) && (next == null || next >= x.high())) ? first.getValue() : -1;
        });
        return partners;
    }

    /** Returns how many of the points have a partner. */
    static int shared(List<Point> points, List<Point> reference) {
        return (int)
                Arrays.stream(partners(points, reference)).filter(i -> i >= 0).count();
    }

    private static boolean same(Coordinate a, Coordinate b) {
        double slack = TOLERANCE * (a.high() - a.low());
        return Math.abs(a.low() - b.low()) <= slack && Math.abs(a.high() - b.high()) <= slack;
    }

    /** Some tables give a place but no bin. */
    private static boolean alone(Coordinate bin, Coordinate place) {
        return place.low() == place.high() && place.value() < bin.high();
    }
}
