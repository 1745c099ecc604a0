package org.laddermc.gen.internal.ladder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Mean;
import org.laddermc.gen.Trials;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.Pdf;

/** The rates of Drell–Yan's two kinds of rung, against quadrature of the formulas in the manual. */
class RapidityRuleTest {
    private static final double S = 8100;
    private static final double COUPLING = 0.012;
    private static final Pdf PDF = Pdf.load("builtin");

    private final RandomStream random = new RandomStream(1, RandomStream.Use.EVENTS, 0);
    private final LadderCoupling central = new LadderCoupling(PDF, 1, 1);

    private BackwardLadder ladder(LadderTables tables, int sign, double otherX) {
        RapidityRule rule = new RapidityRule(tables, tables, 1.69e8);
        rule.start(S, Math.log(S), COUPLING, -1, otherX);
        return new BackwardLadder(tables, rule, Trials.hadron(sign), random);
    }

    private static LadderTables tables(double factor) {
        return Trials.ladderTables("z;variations.ladder=true;ladder.alpha-s-scale=" + factor, S);
    }

    /** The chance that the first rung lies above μ, by what it emits and by its kind. */
    @ParameterizedTest
    @CsvSource({
        "2, 1, 0.1, 0.3, 10, 1",
        "1, -1, 0.002, 0.1, 3, 2",
        "-2, 1, 0.003, 0.7, 25, 1",
        "21, 1, 0.01, 0.1, 35, 1",
        "21, -1, 0.005, 0.5, 25, 0.5"
    })
    void firstRungHasItsRateWithinFourStandardErrors(
            int parton, int sign, double x, double otherX, double mu, double factor) {
        LadderCoupling scaled = new LadderCoupling(PDF, 1, factor);
        double[] expected = new double[4];
        double survival = 1;
        int steps = 20;
        double dt = Math.log(S / (mu * mu)) / steps;
        for (int step = 0; step < steps; step++) {
            double[] rates = rates(
                    parton == Pdg.GLUON ? parton : sign * parton, x, otherX, S * Math.exp(-(step + 0.5) * dt), scaled);
            double total = Arrays.stream(rates).sum();
            double lost = survival * -Math.expm1(-total * dt);
            for (int i = 0; i < 4; i++) {
                expected[i] += lost * rates[i] / total;
            }
            survival -= lost;
        }
        BackwardLadder ladder = ladder(tables(factor), sign, otherX);
        int events = 60_000;
        double[] found = new double[4];
        for (int i = 0; i < events; i++) {
            Rung first = first(ladder, parton, x, mu);
            if (first != null) {
                found[(first.emitted() == Pdg.GLUON ? 0 : 2) + (first.kind() == Rung.Kind.FIRST_ORDER ? 0 : 1)] +=
                        1.0 / events;
            }
        }
        for (int i = 0; i < 4; i++) {
            assertThat(found[i]).as("class " + i).isCloseTo(expected[i], within(4 * Math.sqrt(expected[i] / events)));
        }
        assertThat(ladder.violations()).isLessThan(3);
    }

    /** A gluon gets there by a conversion at the hard scale. */
    private Rung first(BackwardLadder ladder, int parton, double x, double mu) {
        ladder.start(parton == Pdg.GLUON ? 1 : parton, x, S, Math.log(S), true);
        if (parton == Pdg.GLUON) {
            ladder.add(new Rung(Splitting.G_QQ, 1, parton, 1, S, 0, x, x, random.azimuth(), true, Rung.Kind.FORCED));
        }
        while (true) {
            ladder.descend();
            if (ladder.mu2() < mu * mu) {
                return null;
            }
            Rung rung = ladder.decide();
            if (rung != null) {
                return rung;
            }
        }
    }

    private double[] rates(int parton, double x, double otherX, double mu2, LadderCoupling scaled) {
        double[] rates = new double[4];
        boolean line = parton != Pdg.GLUON;
        double u = mu2 / S;
        for (double w = Math.log((1 - x) / x) - 0.01; w > -8; w -= 0.02) {
            double z = 1 / (1 + Math.exp(w));
            double kt2 = mu2 * (1 - z) * (1 - z) / z;
            for (int emitsQuark = kt2 > 1 ? 0 : 1; emitsQuark < 2; emitsQuark++) {
                double kernel = emitsQuark == 0
                        ? line ? 4.0 / 3 * (1 + z * z) / (1 - z) : 6 * (z / (1 - z) + (1 - z) / z + z * (1 - z))
                        : line ? 0.5 * (z * z + (1 - z) * (1 - z)) : 4.0 / 3 * (1 + (1 - z) * (1 - z)) / z;
                double scale2 = emitsQuark == 0 ? kt2 : Math.max(0.16 * Math.max(kt2, mu2), 1.65 * 1.65);
                double beta = (1 - z) * (line && emitsQuark == 1 ? u : u / (1 + u));
                double g = Math.sqrt((z + beta) / (z * (1 - beta)));
                double parent = parents(parton, emitsQuark == 1, x / z, mu2);
                double r = otherX * g >= 1 ? 0 : PDF.xf(-1, otherX * g, S) / PDF.xf(-1, otherX, S);
                r *= line ? parents(parton, emitsQuark == 1, x / z / g, mu2) / parent : 1 / g;
                r = (1 - z * z) * u / z < 0.01 * (1 - otherX) ? 1 : r;
                double p = line ? Math.min(1, COUPLING / central.at(scale2)) : 0;
                double rate = scaled.at(scale2) * kernel * parent / PDF.xf(parton, x, mu2) * 0.02 * z * (1 - z);
                rates[2 * emitsQuark] += rate * p;
                rates[2 * emitsQuark + 1] += rate * (1 - p) * Math.max(0, Math.min(1, r));
            }
        }
        return rates;
    }

    private static double parents(int parton, boolean emitsQuark, double x, double mu2) {
        if (!emitsQuark || parton != Pdg.GLUON) {
            return PDF.xf(emitsQuark ? Pdg.GLUON : parton, x, mu2);
        }
        return IntStream.rangeClosed(1, 5)
                .mapToDouble(quark -> PDF.xf(quark, x, mu2) + PDF.xf(-quark, x, mu2))
                .sum();
    }

    @Test
    void theWeightsTakeTheAcceptanceThatTheDecisionsHaveAndSoftRungsAreAllKept() {
        LadderTables tables = tables(1);
        RapidityRule rule = new RapidityRule(tables, tables, 1.69e8);
        rule.start(S, Math.log(S), COUPLING, -1, 0.6);
        Descent descent = new Descent(tables);
        descent.parton(2, 0.01);
        for (int i = 0; i < 2000; i++) {
            double t = Math.log(S) - 7 * random.uniform();
            descent.scale(Math.exp(t), t);
            Branching trial = descent.draw(random);
            if (trial != null) {
                double acceptance = rule.acceptance(trial, true, 0);
                assertThat(rule.decide(trial, true, 0, acceptance * (1 - 1e-9))).isNotNull();
                assertThat(rule.decide(trial, true, 0, acceptance * (1 + 1e-9))).isNull();
                boolean soft = (1 - trial.z() * trial.z()) * trial.mu2() / trial.z() < 0.01 * 0.4 * S;
                assertThat(rule.acceptance(trial, false, 0) == trial.acceptance())
                        .isEqualTo(soft);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"80, false", "300, true", "1000, true"})
    void aRungHarderThanTheMassTakesBothDensitiesAtItsPt(double pt, boolean moved) {
        LadderTables tables = tables(1);
        RapidityRule rule = new RapidityRule(tables, tables, 1.69e8);
        rule.start(S, Math.log(S), 1, -1, 0.2);
        // At μ² = ŝ/2 a g → qq̄ has pT² = ŝ(1−z)²/4z.
        double z = Math.pow(Math.sqrt(1 + pt * pt / S) - pt / Math.sqrt(S), 2);
        Descent descent = new Descent(tables);
        descent.scale(S / 2, Math.log(S / 2));
        descent.parton(1, 0.25 * z);
        Branching trial = descent.with(false, z);
        double fall = PDF.xf(Pdg.GLUON, 0.25, pt * pt)
                * PDF.xf(-1, 0.2, pt * pt)
                / (PDF.xf(Pdg.GLUON, 0.25, S) * PDF.xf(-1, 0.2, S));
        assertThat(rule.acceptance(trial, true, 0) / trial.acceptance())
                .isCloseTo(moved ? fall : 1, withinPercentage(0.5));
        assertThat(rule.acceptsAtFirstOrder(trial, 0.999 * trial.acceptance())).isTrue();
    }

    @Test
    void theWeightsHalveAndDoubleTheCardsOwnScale() {
        CouplingWeights weights = tables(2).couplingWeights();
        weights.rung(50);
        double[] ratios = new double[2];
        weights.writeTo(ratios);
        assertThat(ratios)
                .containsExactly(
                        new double[] {central.at(50) / central.at(200), central.at(800) / central.at(200)},
                        within(1e-12));
    }

    @Test
    void theParentsDensityIsTakenAtItsLoweredX() {
        Descent descent = new Descent(tables(1));
        descent.parton(2, 0.2);
        descent.scale(900, Math.log(900));
        Branching trial = Stream.generate(() -> descent.draw(random))
                .filter(one -> one != null && one.splitting().emitsGluon() && one.z() > 0.4 && one.z() < 0.6)
                .findFirst()
                .orElseThrow();
        assertThat(trial.parent().gain(1.3))
                .isCloseTo(
                        PDF.xf(2, 0.2 / trial.z() / 1.3, 900) / PDF.xf(2, 0.2 / trial.z(), 900), withinPercentage(0.5));
    }

    /** A likelihood ratio has the mean 1, and turns the mean number of rungs into that of a direct run. */
    @Test
    void couplingWeightsDescribeDirectRunsWithinFourStandardErrors() {
        LadderTables tables = tables(1);
        BackwardLadder ladder = ladder(tables, -1, 0.2);
        int events = 15_000;
        Mean[] found = Stream.generate(Mean::new).limit(4).toArray(Mean[]::new);
        for (int i = 0; i < events; i++) {
            ladder.start(i % 2 == 0 ? 4 : -1, 0.03, S, Math.log(S), true);
            int rungs = ladder.finish().size();
            CouplingWeights weights = tables.couplingWeights();
            ladder.reweight(weights, random);
            double[] ratios = new double[2];
            weights.writeTo(ratios);
            for (int k = 0; k < 2; k++) {
                found[k].accept(ratios[k]);
                found[2 + k].accept(ratios[k] * rungs);
            }
        }
        for (int k = 0; k < 2; k++) {
            BackwardLadder direct = ladder(tables(k == 0 ? 0.5 : 2), -1, 0.2);
            Mean expected = new Mean();
            for (int i = 0; i < events; i++) {
                direct.start(i % 2 == 0 ? 4 : -1, 0.03, S, Math.log(S), true);
                expected.accept(direct.finish().size());
            }
            assertThat(found[k].value()).isCloseTo(1, within(4 * found[k].error()));
            assertThat(found[2 + k].value())
                    .isCloseTo(expected.value(), within(4 * Math.hypot(found[2 + k].error(), expected.error())));
        }
    }
}
