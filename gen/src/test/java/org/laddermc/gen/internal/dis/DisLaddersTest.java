package org.laddermc.gen.internal.dis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;
import org.laddermc.gen.Mean;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.ladder.CouplingWeights;
import org.laddermc.gen.internal.ladder.LadderDensities;
import org.laddermc.gen.internal.ladder.LadderTables;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.partons.Outgoing;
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

    private DisLadders ladders(String settings, LadderTables used) {
        return new DisLadders(
                DisSetup.of(Trials.card("dis-nc;beams=e+,pbar;" + settings).values()), used, random);
    }

    @Test
    void everyRungOfTheJetAndTheQuarkLineHasItsDeltaAndTheHardestSetsTheHelicities() {
        DisLadders ladders = ladders("order=nlo", tables);
        DisPoint point = new DisPoint(0.01, Q2, 0.7, 2, 2, true);
        int wide = 0;
        for (int i = 0; i < 3000; i++) {
            ladders.evolve(point, Math.log(Q2), i % 10 != 9);
            double weight = ladders.weight().value();
            TreeMap<Double, OneEmission> exact = new TreeMap<>();
            ladders.finalState().forEach(rung -> exact.put(rung.kt2(), OneEmission.finalState(rung, Q2, 0.7)));
            List<Rung> initial = ladders.initialState();
            initial.stream()
                    .filter(Rung::onLine)
                    .forEach(rung -> exact.put(rung.kt2(), OneEmission.initialState(rung, Q2, 0.7)));
            double product = exact.values().stream()
                    .mapToDouble(one -> one.same() + one.opposite())
                    .reduce(1, (a, b) -> a * b);
            assertThat(weight).isCloseTo(Math.min(3, product), within(1e-12));
            OneEmission hardest = exact.isEmpty()
                    ? new OneEmission(1, 0.3 * 0.3, 0)
                    : exact.lastEntry().getValue();
            assertThat(ladders.sameShare())
                    .isCloseTo(hardest.same() / (hardest.same() + hardest.opposite()), within(1e-12));
            assertThat(i % 10 != 9 || exact.isEmpty()).isTrue();
            wide += !initial.isEmpty() && initial.get(0).mu2() > Q2 ? 1 : 0;
        }
        assertThat(wide).isPositive();
    }

    @Test
    void theWeightsOfAllLaddersDescribeADirectRun() {
        DisLadders ladders = ladders("ladder.damping=0.5", tables);
        DisLadders direct = ladders("ladder.damping=0.5", tables(0.5));
        DisPoint point = new DisPoint(0.002, Q2, 0.7, 2, 2, true);
        Mean[] means = Stream.generate(Mean::new).limit(3).toArray(Mean[]::new);
        for (int i = 0; i < 6000; i++) {
            ladders.evolve(point, Math.log(Q2), true);
            direct.evolve(point, Math.log(Q2), true);
            int rungs = ladders.initialState().size();
            double[] ratios = new double[2];
            ladders.reweight(Math.log(Q2), ratios, random);
            means[0].accept(ratios[0] - 1);
            means[1].accept(ratios[0] * ladders.finalState().size()
                    - direct.finalState().size());
            means[2].accept(ratios[0] * rungs - direct.initialState().size());
        }
        assertThat(means).allMatch(mean -> Math.abs(mean.value()) < 4 * mean.error());
    }

    /** With the damping scale above every kT, the same random numbers give the undamped ladder. */
    @Test
    void dampingIsInUnitsOfQ() {
        List<List<List<Rung>>> drawn = Stream.of("1e6", ".inf", "0.1")
                .map(fraction -> {
                    DisLadders ladders = new DisLadders(
                            DisSetup.of(Trials.card("dis-nc;ladder.damping=" + fraction)
                                    .values()),
                            tables,
                            new RandomStream(1, RandomStream.Use.EVENTS, 0));
                    return Stream.generate(() -> {
                                ladders.evolve(new DisPoint(0.002, Q2, 0.7, -1, -1, true), Math.log(Q2), true);
                                return List.copyOf(ladders.initialState());
                            })
                            .limit(100)
                            .toList();
                })
                .toList();
        assertThat(drawn.get(0)).isEqualTo(drawn.get(1)).isNotEqualTo(drawn.get(2));
    }

    @Test
    void theJetsPartonsAddUpToTheMassThatRaisedX() {
        Rung wide = JetSplitting.of(0.6, 0.5, 1, Q2).rung(2, 0.2, 0.2, random.azimuth());
        Rung narrow = JetSplitting.of(0.3, 0.2, 0.6, Q2).rung(2, 0.2, wide.xParent(), random.azimuth());
        assertThat(narrow.kt2()).isCloseTo(0.3 * 0.7 * Q2 / (1 / (0.36 * 0.7 * 0.2) - 1), withinPercentage(1e-9));
        List<Outgoing> partons = List.of(new Outgoing(21, 0), new Outgoing(21, 0), new Outgoing(2, 0));
        partons.get(2).set(0, Math.sqrt(Q2), 3, 4);
        DisMomenta.finalState(List.of(wide, narrow), partons.subList(0, 2), partons.get(2));
        FourVector sum = partons.stream().map(Outgoing::momentum).reduce(FourVector.ZERO, FourVector::plus);
        assertThat(sum.mass2()).isCloseTo(Q2 * (narrow.xParent() / 0.2 - 1), withinPercentage(1e-9));
        assertThat(partons).allMatch(parton -> Math.abs(parton.momentum().mass2()) < 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"'beams=p,e-', 0", "'beams=e-,p', 1"})
    void theRecordCountsTheRungsOnTheHadronsSide(String beams, int side) {
        assertThat(Trials.of("dis-nc;q2=500,600;" + beams).events(100)).allMatch(event -> {
            Scattering.Ladders rungs = event.scattering().ladders();
            Scattering.Partons partons = event.scattering().partons();
            return (side == 0 ? rungs.forward() : rungs.backward()) + rungs.finalState()
                            == event.hardProcess().size() - 4
                    && (side == 0 ? partons.id2() : partons.id1()) == Pdg.ELECTRON
                    && event.hardProcess().get(1 - side).id() == Pdg.ELECTRON;
        });
    }

    /** A gluon of the jet lowers x by the factor 1 − (1−z)u. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theKernelFIsWhatTheJetDoesToX(int power) {
        Quadrature rule = new Quadrature(60);
        double ladder = rule.integrate(
                0,
                1,
                z -> 4.0
                        / 3
                        * (1 + z * z)
                        / (1 - z)
                        * rule.integrate(0, 1, u -> (Math.pow(1 - (1 - z) * u, power) - 1) / u));
        assertThat(rule.integrate(0, 1, z -> DisTrial.FINAL_STATE.at(z) * (Math.pow(z, power) - 1)))
                .isCloseTo(ladder, withinPercentage(0.1));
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
