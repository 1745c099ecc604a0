package org.laddermc.gen.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.laddermc.gen.Mean;
import org.laddermc.gen.process.RandomStream;

class FoamTest {
    @Test
    void integratesANarrowRidgeWithAnEdgeEfficiently() {
        ToDoubleFunction<double[]> ridge = u -> u[1] > 0.7 ? 0 : u[1] * u[1] / (1e-4 + (u[0] - 0.3) * (u[0] - 0.3));
        double exact = 0.7 * 0.7 * 0.7 / 3 * 100 * (Math.atan(70) + Math.atan(30));
        RandomStream random = new RandomStream(1, RandomStream.Use.SET_UP, 0);
        Foam foam = Foam.adapt(2, 500, ridge, random);
        int points = 200_000;
        double[] point = new double[2];
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < points; i++) {
            double weight = foam.sample(random, point) * ridge.applyAsDouble(point);
            sum += weight / points;
            squares += weight * weight / points;
        }
        assertThat(sum).isCloseTo(exact, within(4 * Math.sqrt((squares - sum * sum) / points)));
        assertThat(exact / foam.bound()).isBetween(0.7, 1.0);
    }

    @Test
    void integratesEachTermOfASumEfficiently() {
        DoubleUnaryOperator peak = u -> 1 / (1e-3 + (u - 0.3) * (u - 0.3));
        List<ToDoubleFunction<double[]>> terms = List.of(
                u -> peak.applyAsDouble(u[0]) * u[1],
                u -> peak.applyAsDouble(u[0]) * 0.03 * (1 - u[1]) * (1 - u[1]),
                u -> 0);
        double root = Math.sqrt(1e-3);
        double area = (Math.atan(0.7 / root) + Math.atan(0.3 / root)) / root;
        double[] exact = {area / 2, area / 100};
        RandomStream random = new RandomStream(1, RandomStream.Use.SET_UP, 0);
        Foam foam = Foam.adapt(
                200,
                u -> terms.stream().mapToDouble(term -> term.applyAsDouble(u)).sum(),
                terms,
                random);
        FoamPoints points = new FoamPoints(foam, random);
        Mean[] means = {new Mean(), new Mean()};
        int inEmptyTerm = 0;
        double largest = 0;
        for (int i = 0; i < 300_000; i++) {
            double[] point = points.next();
            double weight = points.weight() * terms.get(points.term()).applyAsDouble(point);
            largest = Math.max(largest, weight);
            inEmptyTerm += points.term() == 2 ? 1 : 0;
            for (int term = 0; term < means.length; term++) {
                means[term].accept(term == points.term() ? weight : 0);
            }
        }
        for (int term = 0; term < means.length; term++) {
            assertThat(means[term].value()).isCloseTo(exact[term], within(4 * means[term].error()));
        }
        // The probes cannot tell a term that is zero from one with a small island.
        assertThat(inEmptyTerm).isBetween(30, 300);
        assertThat(largest).isLessThan(1.1 * foam.bound());
        assertThat((exact[0] + exact[1]) / foam.bound()).isBetween(0.85, 1.0);
    }
}
