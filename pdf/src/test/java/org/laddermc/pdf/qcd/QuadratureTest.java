package org.laddermc.pdf.qcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;

class QuadratureTest {
    @Test
    void threeNodesAreExactUpToTheFifthPower() {
        Quadrature rule = new Quadrature(3);
        assertThat(rule.integrate(1, 2, x -> Math.pow(x, 5))).isCloseTo(63.0 / 6, within(1e-13));
        assertThat(rule.integrateLog(1, Math.E, Math::log)).isCloseTo(0.5, within(1e-15));
        assertThat(rule.integrate(2, 1, x -> 1)).isZero();
    }

    @Test
    void itsNodesAndWeightsAreThoseOfTheLibraryToTheLastBit() {
        for (int size : new int[] {4, 6, 8, 32, 40, 48, 80}) {
            GaussIntegrator expected = new GaussIntegratorFactory().legendre(size, 0, 1);
            Quadrature rule = new Quadrature(size);
            for (int i = 0; i < size; i++) {
                assertThat(rule.node(i)).isEqualTo(expected.getPoint(i));
                assertThat(rule.weight(i)).isEqualTo(expected.getWeight(i));
            }
        }
    }
}
