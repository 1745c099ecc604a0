package org.laddermc.gen.internal.fixedorder;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.internal.hard.AnnihilationSetup;

/** Cuts a mass window into panels on each of which the cross section is smooth, however narrow the resonance. */
public final class MassPanels {
    private static final double WIDEST_RATIO = 1.5;
    private static final double GROWTH = 3;

    private MassPanels() {}

    /** Returns the panels' edges in GeV, in rising order and with the ends of the window. */
    public static double[] edges(AnnihilationSetup setup) {
        Range window = setup.mass();
        NavigableSet<Double> edges = new TreeSet<>();
        edges.add(window.max());
        for (double mass = window.min(); mass < window.max(); mass *= WIDEST_RATIO) {
            edges.add(mass);
        }
        for (double peak : new double[] {setup.born().mass(), setup.peak()}) {
            edges.add(peak);
            for (double distance = setup.born().width() / 2; distance < peak / 2; distance *= GROWTH) {
                edges.add(peak - distance);
                edges.add(peak + distance);
            }
        }
        return edges.subSet(window.min(), true, window.max(), true).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
