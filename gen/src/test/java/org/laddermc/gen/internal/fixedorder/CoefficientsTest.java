package org.laddermc.gen.internal.fixedorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.gen.internal.fixedorder.Coefficients.MONTE_CARLO;
import static org.laddermc.gen.internal.fixedorder.Coefficients.MSBAR;
import static org.laddermc.gen.internal.fixedorder.Convolution.moment;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoefficientsTest {
    private static final double CF = 4.0 / 3;

    @Test
    void obeysTheSumRules() {
        assertThat(moment(Coefficients.P_QQ, 1)).isCloseTo(0, within(1e-6));
        assertThat(moment(MSBAR.f2Quark(), 1)).as("Adler").isCloseTo(0, within(1e-6));
        assertThat(moment(MONTE_CARLO.f2Quark(), 1)).as("Adler").isCloseTo(0, within(1e-6));
        assertThat(moment(MSBAR.f2Quark().plus(1, MSBAR.f3Excess()), 1))
                .as("Gross–Llewellyn Smith: −αs/π")
                .isCloseTo(-2, within(1e-6));
    }

    /** The closed forms are those of Bardeen, Buras, Duke and Muta, in units of αs/2π. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8})
    void hasTheKnownMomentsInDis(int n) {
        double s1 = 0;
        double s2 = 0;
        for (int k = 1; k <= n; k++) {
            s1 += 1.0 / k;
            s2 += 1.0 / (k * k);
        }
        double quark = s1 * s1 - s2 + (1.5 - 1.0 / (n * (n + 1))) * s1 + 1.5 / n + 2.0 / (n + 1) + 1.0 / (n * n) - 4.5;
        double splitting = (n * n + n + 2.0) / (n * (n + 1) * (n + 2));
        double gluon = 4.0 / (n + 1) - 4.0 / (n + 2) + 1.0 / (n * n) - splitting * (1 + s1);
        assertThat(moment(MSBAR.f2Quark(), n)).isCloseTo(CF * quark, within(1e-6));
        assertThat(moment(MSBAR.f2Gluon(), n)).isCloseTo(gluon / 2, within(1e-6));
        assertThat(moment(MSBAR.flQuark(), n)).isCloseTo(2 * CF / (n + 1), within(1e-6));
        assertThat(moment(Coefficients.FL_GLUON, n)).isCloseTo(2.0 / ((n + 1) * (n + 2)), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void drellYanLessDisIsTheSameInBothSchemes(int n) {
        assertThat(moment(MONTE_CARLO.drellYanQuark().plus(-2, MONTE_CARLO.f2Quark()), n))
                .isCloseTo(moment(MSBAR.drellYanQuark().plus(-2, MSBAR.f2Quark()), n), within(1e-5));
        assertThat(moment(MONTE_CARLO.drellYanGluon().plus(-1, MONTE_CARLO.f2Gluon()), n))
                .isCloseTo(moment(MSBAR.drellYanGluon().plus(-1, MSBAR.f2Gluon()), n), within(1e-5));
    }
}
