package org.laddermc.gen.internal.fixedorder;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.pdf.qcd.Quadrature;

/** Integrates over the part of the (x, Q²) plane that a card's windows leave open. */
public final class DisRegion {
    private static final Quadrature Q2 = new Quadrature(8);
    private static final Quadrature X = new Quadrature(48);
    private static final double WIDEST_RATIO = 2;

    private DisRegion() {}

    /** Returns ∫ dx dQ² f(x, Q²). */
    public static double integrate(DisSetup setup, DoubleBinaryOperator f) {
        double sum = 0;
        double from = setup.q2().min();
        for (double to : edges(setup)) {
            sum += Q2.integrateLog(
                    from,
                    to,
                    q2 -> X.integrateLog(setup.minX(q2), setup.maxX(q2), x -> x * q2 * f.applyAsDouble(x, q2)));
            from = to;
        }
        return sum;
    }

    /** Returns the panels' upper edges in Q². They include the region's corners and the heavy quarks' thresholds. */
    private static NavigableSet<Double> edges(DisSetup setup) {
        Range window = setup.q2();
        NavigableSet<Double> edges = new TreeSet<>();
        edges.add(window.max());
        for (double q2 = window.min(); q2 < window.max(); q2 *= WIDEST_RATIO) {
            edges.add(q2);
        }
        edges.add(setup.s() * setup.x().min() * setup.y().max());
        edges.add(setup.s() * setup.x().max() * setup.y().min());
        edges.add(Math.pow(setup.beams().pdf().quarkMass(5), 2));
        return edges.subSet(window.min(), false, window.max(), true);
    }
}
