package org.laddermc.gen.internal.dis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laddermc.gen.Mean;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.Quadrature;

/** The ladders that only DIS has, against quadrature of the manual's formulas, within four standard errors. */
class DisLaddersTest {
    private static final Pdf PDF = Pdf.load("builtin");
    private static final double Q2 = 2000;
    private static final DisPoint POINT = new DisPoint(0.2, Q2, 0.5, -2, -2, true);
    private static final Beam ANTIPROTON = Trials.hadron(-1);
    private static final int EVENTS = 30_000;

    private final LadderTables tables = tables(1);
    private final LadderDensities.Slice densities = tables.densities().at(Math.log(Q2));
    private final RandomStream random = new RandomStream(1, RandomStream.Use.EVENTS, 0);

    private static LadderTables tables(double factor) {
        return Trials.ladderTables(
                "dis-nc;variations.ladder=true;ladder.kt-cut=0.8;ladder.alpha-s-scale=" + factor, Q2);
    }

    /** Returns ∫dP of the jet between two values of u, after earlier rungs whose z's multiply to {@code kept}. */
    private double jetRate(double lowU, double highU, double kept, double raisedX) {
        Quadrature rule = new Quadrature(24);
        return rule.integrateLog(
                lowU,
                highU,
                u -> rule.integrateLog(Math.sqrt(0.64 / (kept * kept * u * Q2)), 1, gap -> {
                    double a = kept * kept * gap * u;
                    double mass2 = Q2 * a / (1 - a);
                    double kt2 = (1 - gap) * gap * mass2;
                    double x = raisedX + POINT.x() * mass2 / (kept * Q2);
                    return kt2 < 0.64 || x >= 1
                            ? 0
                            : tables.coupling().at(kt2)
                                    * 4
                                    / 3
                                    * (1 + (1 - gap) * (1 - gap))
                                    * PDF.xf(2, x, Q2)
                                    / PDF.xf(2, raisedX, Q2);
                }));
    }

    /** Along a right path, the number of rungs less the integral of their rate has the mean 0. */
    @Test
    void theJetsRungsComeAtTheirRate() {
        FinalStateLadder ladder = new FinalStateLadder(tables, ANTIPROTON, random);
        Mean wide = new Mean();
        Mean later = new Mean();
        for (int i = 0; i < EVENTS; i++) {
            List<Rung> rungs = ladder.evolve(POINT, Math.log(Q2), densities);
            wide.accept(!rungs.isEmpty() && rungs.get(0).mu2() > 0.1 * Q2 ? 1 : 0);
            if (!rungs.isEmpty() && rungs.get(0).z() < 0.7 && later.count() < 1000) {
                Rung first = rungs.get(0);
                double end = rungs.size() > 1 ? rungs.get(1).mu2() : 0.64;
                later.accept(Math.min(rungs.size() - 1, 1)
                        - jetRate(end / Q2, first.mu2() / Q2, first.z(), first.xParent()));
            }
        }
        assertThat(wide.value()).isCloseTo(-Math.expm1(-jetRate(0.1, 1, 1, POINT.x())), within(4 * wide.error()));
        assertThat(later.count()).isEqualTo(1000);
        assertThat(later.value()).isCloseTo(0, within(4 * later.error()));
    }

    @Test
    void theWideConversionHasTheRateD() {
        double x = 0.005;
        double rate = tables.coupling().at(Q2)
                * new Quadrature(40)
                        .integrate(
                                x,
                                1,
                                z -> -0.5
                                        * (z * z + (1 - z) * (1 - z))
                                        * Math.log(1 - z)
                                        * PDF.xf(21, x / z, Q2)
                                        / PDF.xf(2, x, Q2));
        WideConversion region = new WideConversion(POINT, x, ANTIPROTON, densities, tables.coupling());
        Mean found = new Mean();
        Mean weighted = new Mean();
        Mean weights = new Mean();
        for (int i = 0; i < 3 * EVENTS; i++) {
            Rung rung = region.draw(0, random);
            assertThat(rung == null
                            || (rung.mu2() > Q2 && (1 - rung.z()) * rung.mu2() < Q2 && rung.xParent() == x / rung.z()))
                    .isTrue();
            CouplingWeights couplings = tables.couplingWeights();
            region.reweight(rung, couplings, random);
            double[] ratios = new double[2];
            couplings.writeTo(ratios);
            found.accept(rung == null ? 0 : 1);
            weighted.accept(rung == null ? 0 : ratios[0]);
            weights.accept(ratios[0]);
        }
        double stronger = tables.coupling().at(Q2 / 4) / tables.coupling().at(Q2);
        assertThat(found.value()).isCloseTo(-Math.expm1(-rate), within(4 * found.error()));
        assertThat(weighted.value() / found.value())
                .isCloseTo(Math.expm1(-rate * stronger) / Math.expm1(-rate), within(0.005));
        assertThat(weights.value()).isCloseTo(1, within(4 * weights.error()));
    }

    @Test
    void theJetsCouplingWeightsDescribeADirectRun() {
        FinalStateLadder ladder = new FinalStateLadder(tables, ANTIPROTON, random);
        FinalStateLadder direct = new FinalStateLadder(tables(2), ANTIPROTON, random);
        Mean weights = new Mean();
        Mean difference = new Mean();
        for (int i = 0; i < EVENTS; i++) {
            int rungs = ladder.evolve(POINT, Math.log(Q2), densities).size();
            CouplingWeights couplings = tables.couplingWeights();
            ladder.reweight(POINT, Math.log(Q2), densities, couplings, random);
            double[] ratios = new double[2];
            couplings.writeTo(ratios);
            weights.accept(ratios[1]);
            difference.accept(ratios[1] * rungs
                    - direct.evolve(POINT, Math.log(Q2), densities).size());
        }
        assertThat(weights.value()).isCloseTo(1, within(4 * weights.error()));
        assertThat(difference.value()).isCloseTo(0, within(4 * difference.error()));
    }
}
