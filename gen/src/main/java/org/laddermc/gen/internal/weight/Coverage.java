package org.laddermc.gen.internal.weight;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.laddermc.io.Numbers;

/**
 * Finds the variations that reweighting cannot give in full. No event is made where the nominal density of a flavour
 * is zero, as it is where a fit turns negative, so whatever a variation has there is lost.
 *
 * @param holes at each of some points, the terms of the nominal density that are zero
 */
record Coverage(List<BitSet> holes) {
    /** For a run without variations. */
    static final Coverage NONE = new Coverage(List.of());

    private static final int POINTS = 1597;

    /** The Fibonacci number before {@link #POINTS}, with which the points fill the square evenly. */
    private static final int STRIDE = 987;

    /** A smaller loss is below the generator's own difference from fixed order. */
    private static final double WORTH_A_WORD = 0.005;

    static Coverage of(BornDensity nominal) {
        List<BitSet> holes = new ArrayList<>();
        for (int i = 0; i < POINTS; i++) {
            BornDensity.Point point = nominal.at(unit(i));
            holes.add(point == null ? new BitSet() : point.terms().zeros());
        }
        return new Coverage(holes);
    }

    private static double[] unit(int index) {
        return new double[] {(index + 0.5) / POINTS, (index * STRIDE % POINTS + 0.5) / POINTS};
    }

    /** Returns a warning, if one is due, given each variation's {@link #loss} and name. */
    static Optional<String> warning(List<Double> losses, List<String> names) {
        long count = losses.stream().filter(loss -> loss > WORTH_A_WORD).count();
        if (count == 0) {
            return Optional.empty();
        }
        double worst = losses.stream()
                .filter(loss -> loss > WORTH_A_WORD)
                .max(Double::compare)
                .orElseThrow();
        return Optional.of("the weight " + names.get(losses.indexOf(worst)) + " misses "
                + Numbers.rounded(100 * worst, 2) + "% of its cross section"
                + (count > 1 ? ", and " + (count - 1) + " more miss less" : "")
                + ": no events are made where the nominal PDF is zero or negative; make a run of its own for it");
    }

    /** Returns the share of a variation's cross section that lies in the holes. */
    double loss(BornDensity varied) {
        double all = 0;
        double lost = 0;
        for (int i = 0; i < holes.size(); i++) {
            BornDensity.Point point = varied.at(unit(i));
            if (point != null && point.value() > 0) {
                double density = point.value() / point.bias();
                all += density;
                lost += density * point.terms().share(holes.get(i));
            }
        }
        return lost / all;
    }
}
