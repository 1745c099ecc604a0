package org.laddermc.pdf.qcd;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.util.Pair;

/** A Gauss–Legendre rule on the unit interval. It is immutable. */
public final class Quadrature {
    private final GaussIntegrator rule;

    /** Makes the rule with {@code size} nodes. */
    public Quadrature(int size) {
        // The usual GaussIntegratorFactory would spend 0.1 s of every start on high-precision constants.
        Pair<double[], double[]> symmetric = new LegendreRuleFactory().getRule(size);
        rule = new GaussIntegrator(
                Arrays.stream(symmetric.getFirst())
                        .map(node -> 0.5 * (1 + node))
                        .toArray(),
                Arrays.stream(symmetric.getSecond()).map(weight -> 0.5 * weight).toArray());
    }

    /** Returns the number of nodes. */
    public int size() {
        return rule.getNumberOfPoints();
    }

    /** Returns a node, strictly between 0 and 1. */
    public double node(int i) {
        return rule.getPoint(i);
    }

    /** Returns a node's weight; the weights add up to 1. */
    public double weight(int i) {
        return rule.getWeight(i);
    }

    /** Integrates a smooth function; a range that is empty or reversed gives 0. */
    public double integrate(double from, double to, DoubleUnaryOperator f) {
        return to > from ? (to - from) * rule.integrate(t -> f.applyAsDouble(from + (to - from) * t)) : 0;
    }

    /** Returns ∫ dx/x f(x), with the nodes spread in ln x. */
    public double integrateLog(double from, double to, DoubleUnaryOperator f) {
        return integrate(Math.log(from), Math.log(to), log -> f.applyAsDouble(Math.exp(log)));
    }
}
