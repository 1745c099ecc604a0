package org.laddermc.gen.internal.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Mean;
import org.laddermc.gen.Trials;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.qcd.Quadrature;

class BackwardLadderTest {
    private static final double S = 8100;
    private static final Pdf PDF = Pdf.load("builtin");
    private static final LadderTables TABLES = Trials.ladderTables("dis-nc", S);

    private final BackwardLadder ladder =
            new BackwardLadder(TABLES, undamped(), Trials.hadron(1), new RandomStream(1, RandomStream.Use.EVENTS, 0));

    private static Damping undamped() {
        Damping rule = new Damping(Double.POSITIVE_INFINITY);
        rule.start(S);
        return rule;
    }

    /** The chance that the first rung lies above μ and emits a quark or a gluon, against plain quadrature. */
    @ParameterizedTest
    @CsvSource({"2, 0.2, 3", "-1, 0.001, 5", "5, 0.02, 10", "21, 0.01, 20", "21, 0.3, 30"})
    void firstRungFollowsTheSudakovFactorWithinFourStandardErrors(int parton, double x, double mu) {
        double[] expected = new double[2];
        double survival = 1;
        int steps = 100;
        double dt = Math.log(S / (mu * mu)) / steps;
        for (int step = 0; step < steps; step++) {
            double[] rates = rates(parton, x, S * Math.exp(-(step + 0.5) * dt));
            double lost = survival * -Math.expm1(-(rates[0] + rates[1]) * dt);
            expected[0] += lost * rates[0] / (rates[0] + rates[1]);
            expected[1] += lost * rates[1] / (rates[0] + rates[1]);
            survival -= lost;
        }
        int events = 100_000;
        double[] found = new double[2];
        for (int i = 0; i < events; i++) {
            ladder.start(parton, x, S, Math.log(S), true);
            List<Rung> rungs = ladder.finish();
            if (!rungs.isEmpty() && rungs.get(0).mu2() > mu * mu) {
                found[rungs.get(0).emitted() == Pdg.GLUON ? 0 : 1] += 1.0 / events;
            }
        }
        for (int i = 0; i < 2; i++) {
            assertThat(found[i])
                    .isCloseTo(expected[i], within(4 * Math.sqrt(expected[i] * (1 - expected[i]) / events)));
        }
    }

    private static double[] rates(int parton, double x, double mu2) {
        double[] rates = new double[2];
        boolean gluon = parton == Pdg.GLUON;
        for (double w = Math.log((1 - x) / x) - 0.005; w > -10; w -= 0.01) {
            double z = 1 / (1 + Math.exp(w));
            double kt2 = mu2 * (1 - z) * (1 - z) / z;
            double measure = 0.01 * z * (1 - z) / PDF.xf(parton, x, mu2);
            double soft = gluon ? 6 * (z / (1 - z) + (1 - z) / z + z * (1 - z)) : 4.0 / 3 * (1 + z * z) / (1 - z);
            double hard = gluon ? 4.0 / 3 * (1 + (1 - z) * (1 - z)) / z : 0.5 * (z * z + (1 - z) * (1 - z));
            double parents = gluon ? 0 : PDF.xf(Pdg.GLUON, x / z, mu2);
            for (int quark = 1; gluon && quark <= 5; quark++) {
                parents += PDF.xf(quark, x / z, mu2) + PDF.xf(-quark, x / z, mu2);
            }
            rates[0] += kt2 > 1 ? TABLES.coupling().at(kt2) * soft * PDF.xf(parton, x / z, mu2) * measure : 0;
            rates[1] += TABLES.coupling().at(Math.max(kt2, mu2)) * hard * parents * measure;
        }
        return rates;
    }

    @Test
    void heavyQuarksComeFromAGluonAtOrAboveTheirThreshold() {
        for (int i = 0; i < 20_000; i++) {
            ladder.start(i % 2 == 0 ? 5 : -4, 0.02, S, Math.log(S), true);
            List<Rung> rungs = ladder.finish();
            assertThat(Math.abs(rungs.get(rungs.size() - 1).parent())).isNotIn(4, 5);
            assertThat(rungs).allMatch(rung -> Math.abs(rung.daughter()) != 5 || rung.mu2() > 4.749 * 4.749);
        }
    }

    /**
     * A forced conversion comes at the quark's mass, or at the floor if that is higher, with z from P_qg(z)·x'g(x').
     */
    @ParameterizedTest
    @CsvSource({"5, 4.75", "-5, 4.75", "4, 1.65", "-4, 1.65"})
    void aHeavyQuarkAtItsThresholdIsForcedThroughAConversion(int quark, double mu) {
        Mean z = new Mean();
        for (int i = 0; i < 5000; i++) {
            ladder.start(quark, 0.05, mu * mu * 1.000001, Math.log(mu * mu * 1.000001), true);
            Rung rung = ladder.finish().get(0);
            assertThat(Math.abs(rung.mu2() / (mu * mu) - 1) < 1e-5 && rung.parent() == Pdg.GLUON)
                    .isTrue();
            z.accept(rung.z());
        }
        Quadrature rule = new Quadrature(40);
        DoubleUnaryOperator density = y -> (y * y + (1 - y) * (1 - y)) * PDF.xf(Pdg.GLUON, 0.05 / y, mu * mu);
        double expected = rule.integrate(0.05, 1, y -> y * density.applyAsDouble(y)) / rule.integrate(0.05, 1, density);
        assertThat(z.value()).isCloseTo(expected, within(4 * z.error()));
    }

    @Test
    void theTablesFollowThePdfAtEveryScale() {
        LadderDensities densities = TABLES.densities();
        for (double t = Math.log(2.8); t < Math.log(S); t += 0.173) {
            LadderDensities.Slice slice = densities.at(t);
            assertThat(densities.scale2(slice.cell(), slice.across())).isCloseTo(Math.exp(t), withinPercentage(2e-5));
            for (int parton : new int[] {-1, 2, 21}) {
                assertThat(slice.xf(parton, 0.03)).isCloseTo(PDF.xf(parton, 0.03, Math.exp(t)), withinPercentage(0.5));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 0, 0.8", "false, 0, 0.16", "false, 300, 0.6"})
    void dampingKeepsTheShareOfItsScaleBeyondTheQuarkLine(boolean onLine, double hardest2, double acceptance) {
        Damping rule = new Damping(0.25);
        rule.start(400);
        Branching trial = new Branching(null).set(Splitting.G_GG, 0.5, 200, 100, 100, 0.02, 0.8);
        assertThat(rule.acceptance(trial, onLine, hardest2)).isCloseTo(acceptance, within(1e-12));
        assertThat(rule.decide(trial, onLine, hardest2, acceptance - 1e-9)).isNotNull();
        assertThat(rule.decide(trial, onLine, hardest2, acceptance + 1e-9)).isNull();
    }

    @Test
    void trialRatesStayFiniteWhereTheFitVanishes() {
        LadderDensities densities = TABLES.densities();
        for (int slot = 0; slot < LadderDensities.QUARKS; slot++) {
            for (int node = 0; node < densities.grid().size() - 1; node += LadderTables.PLACE) {
                long[] column = TABLES.column(slot, node);
                for (int cell = 0; cell < densities.cells(); cell++) {
                    assertThat(TABLES.packing().size(column, cell) / PackedBounds.stepsPerTrial(column))
                            .isBetween(0.0, 1e5);
                }
            }
        }
    }

    @Test
    void couplingIsTheSetsOwnTimesTheCmwFactor() {
        LadderCoupling coupling = new LadderCoupling(PDF, 1.1, 1);
        for (double scale2 : new double[] {1.3, 10, 300, 1e6}) {
            double a = PDF.alphaS(scale2) / (2 * Math.PI);
            int flavours = scale2 < 1.96 ? 3 : scale2 < 22 ? 4 : 5;
            double cmw = 1 + a * (67.0 / 6 - Math.PI * Math.PI / 2 - 5.0 * flavours / 9);
            assertThat(coupling.at(scale2)).isCloseTo(a * cmw, withinPercentage(0.2));
        }
        assertThat(coupling.at(0.1)).isEqualTo(coupling.at(1.1 * 1.1)).isGreaterThan(coupling.at(1.22));
    }
}
