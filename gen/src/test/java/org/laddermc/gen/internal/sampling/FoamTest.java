package org.laddermc.gen.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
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
}
