package org.laddermc.gen.internal.weight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Event;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;
import org.laddermc.gen.FixedOrder;
import org.laddermc.gen.Mean;
import org.laddermc.gen.ToySets;
import org.laddermc.gen.Trials;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Processes;
import org.laddermc.pdf.Pdf;

/** The whole weight of the full model, with the built-in PDF. The allowances are the manual's terms of second order. */
class FullWeightTest {
    private static final int TRIALS = 20_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z;mass=89,93;energies=3000,9000;bias.mass=6        | 0.005
            w-;mass=300,310;beams=n,pbar;energies=980,980     | 0.002
            dis-nc;q2=150,200;y=0.1,0.7                        | 0.01
            dis-cc;q2=500,600;beams=pbar,e-;energies=920,27.5;x=0.1,0.6 | 0.01
            """)
    void totalScalesAndTailAreThoseOfFixedOrder(String card, double allowance) {
        Trials trials = Trials.of(card + ";variations.scales=true;ladder.alpha-s-scale=1.1");
        Calculation exact = Processes.prepare(trials.model().card()).fixedOrder();
        Mean[] means = trials.means(
                TRIALS,
                List.of(
                        Event::weight,
                        event -> event.weight(1) - event.weight(),
                        event -> event.weight(4) - event.weight(),
                        event -> {
                            double[] tail = {0};
                            trials.trial()
                                    .firstOrder((pt, weight) -> tail[0] +=
                                            pt > 0.3 ? weight / trials.trial().bias() : 0);
                            return tail[0];
                        }));
        double nlo = exact.nlo(Calculation.Scales.CENTRAL);
        assertThat(means[0].value()).isCloseTo(nlo, within(allowance * nlo + 4 * means[0].error()));
        assertThat(means[1].value())
                .isCloseTo(
                        exact.nlo(new Calculation.Scales(2, 2)) - nlo, within(allowance * nlo + 4 * means[1].error()));
        assertThat(means[2].value())
                .isCloseTo(
                        exact.nlo(new Calculation.Scales(0.5, 1)) - nlo,
                        within(allowance * nlo / 2 + 4 * means[2].error()));
        assertThat(means[3].value()).isCloseTo(exact.tail(0.3), within(4 * means[3].error()));
        assertThat(trials.trial().boundViolations()).isLessThan(3);
    }

    @Test
    void theTablesFollowThePdfToTheEdgesOfAWideWindow() {
        FullTables tables = ((FullModel) Trials.of("z;mass=10,1000;order=lo").model()).tables();
        Beam proton = Trials.hadron(1);
        for (double mass = 10; mass < 1001; mass *= Math.pow(100, 1.0 / 7)) {
            for (double x : new double[] {100 / 1.69e8, 3e-3, 0.6}) {
                DensityGrid.Stencil at = tables.grid().stencil(x, 2 * Math.log(mass));
                assertThat((double) tables.nominal().table(0).value(at, DensityTable.slot(proton, 2)))
                        .isCloseTo(proton.densities().pdf().xf(2, x, mass * mass), withinPercentage(0.03));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"'z;mass=90,92', keep", "'z;mass=90,92', zero", "'dis-nc;q2=150,200', keep", "'dis-nc;q2=150,200', zero"
    })
    void aNegativeDensityCountsWithItsSignOrNotAtAll(String process, String rule, @TempDir Path folder) {
        String set =
                ToySets.write(folder, "negative", "2212", (pdf, id, x, q2) -> pdf.xf(id, x, q2) * (id == -2 ? -1 : 1));
        String card = process + ";order=lo;negative-pdfs=" + rule + ";pdf=" + set;
        Mean total = Trials.of(card).means(4000, List.of(Event::weight))[0];
        assertThat(total.value()).isCloseTo(FixedOrder.of(Trials.card(card)).lo(), within(4 * total.error()));
    }

    @Test
    void theHardestEmissionAloneKeepsTheCrossSectionAndTheRapidity() {
        String card = "z;mass=90,92;variations.ladder=true;emissions=";
        List<ToDoubleFunction<Event>> sums = List.of(
                event -> event.weight()
                        * Math.abs(event.hardProcess().get(2).momentum().rapidity()),
                event -> event.hardProcess().size() > 6 ? 1 : 0,
                event -> event.weight(1) / event.weight() * event.hardProcess().size()
                        - event.hardProcess().size());
        Mean[] all = Trials.of(card + "all").means(TRIALS / 4, sums);
        Mean[] hardest = Trials.of(card + "hardest").means(TRIALS / 4, sums);
        assertThat(hardest[0].value())
                .isCloseTo(all[0].value(), within(4 * Math.hypot(all[0].error(), hardest[0].error())));
        assertThat(hardest[1].value()).isZero();
        assertThat(all[1].value()).isGreaterThan(0.9);
        assertThat(all[2].value()).as("a stronger coupling makes more rungs").isGreaterThan(4 * all[2].error());
    }

    @Test
    void anotherPdfScalesADeltaByTheChangeInItsRungsRate(@TempDir Path folder) {
        String other = ToySets.write(
                folder,
                "other",
                "2212",
                (pdf, id, x, q2) -> pdf.xf(id, x, q2) * (id == Pdg.GLUON ? 1.3 : id == 2 ? 0.8 : 1));
        Trials trials = Trials.of("z;mass=90,92;order=lo;beams=p,pbar;variations.pdfs=" + other);
        LadderWeight weight = new LadderWeight();
        weight.add(
                new Rung(
                        Splitting.G_QQ,
                        -2,
                        Pdg.GLUON,
                        0.5,
                        100,
                        50,
                        0.1,
                        0.2,
                        trials.random().azimuth(),
                        true,
                        Rung.Kind.FIRST_ORDER),
                1,
                0.5);
        assertThat(ratio(trials, weight, 0.9)).isCloseTo((1 + 0.5 * 0.9 * 1.3 / 0.8) / 1.5, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"'z;mass=90,92;scheme=mc'", "'dis-nc;q2=150,200'"})
    void eventsCarryThePdfsValuesAndItsOwnWeightChangesNothing(String card) {
        Pdf pdf = Trials.hadron(1).densities().pdf();
        Trials.of(card + ";variations.pdfs=builtin").events(200).forEach(event -> {
            Scattering.Partons partons = event.scattering().partons();
            double scale2 = partons.scale() * partons.scale();
            assertThat(event.weight(1)).isCloseTo(event.weight(), withinPercentage(1e-6));
            assertThat(event.scattering().alphaS()).isCloseTo(pdf.alphaS(scale2), withinPercentage(0.01));
            assertThat(partons.xf2()).isCloseTo(pdf.xf(partons.id2(), partons.x2(), scale2), withinPercentage(0.1));
        });
    }

    @Test
    void aSetInTheMonteCarloSchemeIsNotConvertedAgain(@TempDir Path folder) throws IOException {
        String set = ToySets.write(folder, "mc", "2212", Pdf::xf);
        Files.writeString(Path.of(set, "mc.info"), "LadderMC_Scheme: mc\n", StandardOpenOption.APPEND);
        String card = "z;mass=90,92;pdf=" + set;
        assertThat(Trials.of(card).means(4000, List.of(Event::weight))[0].value())
                .isCloseTo(FixedOrder.of(Trials.card(card)).nlo(), withinPercentage(2));
    }

    @Test
    void eachSidesLadderHasItsOwnHadronsDensities() {
        FullTables tables =
                ((FullModel) Trials.of("z;mass=90,92;order=lo;beams=n,p").model()).tables();
        double up = Trials.hadron(1).densities().pdf().xf(2, 0.3, 900);
        assertThat(tables.ladders(0).densities().at(Math.log(900)).xf(1, 0.3)).isCloseTo(up, withinPercentage(0.5));
        assertThat(tables.ladders(1).densities().at(Math.log(900)).xf(2, 0.3)).isCloseTo(up, withinPercentage(0.5));
    }

    /** Giving up early must lose no trial that would have passed. */
    @ParameterizedTest
    @CsvSource({"'z;mass=30,31', 0.42", "'z;mass=30,31;order=lo', 0.82", "'dis-nc;q2=150,200', 0.35"})
    void aThresholdKeepsTheTrialsAboveIt(String card, double share) {
        Trials trials = Trials.of(card);
        double threshold = share * trials.model().weightBound();
        Mean all = new Mean();
        Mean hasty = new Mean();
        for (int i = 0; i < TRIALS; i++) {
            double weight = trials.trial().draw(0);
            assertThat(Math.abs(weight) <= trials.model().weightBound()).isTrue();
            all.accept(weight > threshold ? 1 : 0);
            hasty.accept(trials.trial().draw(threshold) > threshold ? 1 : 0);
        }
        assertThat(all.value()).isBetween(0.03, 0.97);
        assertThat(hasty.value()).isCloseTo(all.value(), within(4 * Math.hypot(all.error(), hasty.error())));
    }

    /** Returns the first variation's ratio, for a Born point that only scales each δ by a factor. */
    private static double ratio(Trials trials, LadderWeight weight, double factor) {
        BornDensity.Term born = new BornDensity.Term() {
            @Override
            public double t() {
                return 2 * Math.log(91);
            }

            @Override
            public void vary(VariedTables.Reader varied, double[] densities, double[] deltas) {
                Arrays.fill(densities, 1);
                Arrays.fill(deltas, factor);
            }
        };
        double[] ratios = new double[7];
        new Reweighter(trials.model().setup().beams(), ((FullModel) trials.model()).tables())
                .vary(born, weight, ratios);
        return ratios[1];
    }

    @Test
    void theWeightIsTheCappedProductAndAVariationScalesEachDelta() {
        Trials trials = Trials.of("z;mass=90,92;variations.scales=true");
        Rung rung = Rung.gluon(2, 0.5, 100, 0.01, trials.random().azimuth());
        LadderWeight weight = new LadderWeight();
        for (int i = 0; i < 20; i++) {
            weight.add(rung, 1, i == 0 ? 0.5 : i == 19 ? -0.2 : 0);
        }
        assertThat(weight.value()).isCloseTo(1.5 * 0.8, within(1e-12));
        assertThat(ratio(trials, weight, 0.5)).isCloseTo(1.25 * 0.9 / 1.2, within(1e-12));
        assertThat(ratio(trials, weight, 7)).isCloseTo(2 * 0.6 / 1.2, within(1e-12));
        weight.add(rung, 1, 1.6);
        assertThat(weight.value()).isEqualTo(3);
        assertThat(ratio(trials, weight, 1.1)).isEqualTo(1);
    }

    /**
     * A set with more gluons and fewer u quarks changes each channel differently, which the δ's must follow rung by
     * rung.
     */
    @ParameterizedTest
    @CsvSource({"'z;mass=90,92;beams=pbar,p', 0.01", "'dis-nc;q2=150,200;y=0.1,0.7', 0.01"})
    void anotherPdfsWeightFollowsFixedOrder(String card, double allowance, @TempDir Path folder) {
        String other = ToySets.write(
                folder,
                "other",
                "2212",
                (pdf, id, x, q2) -> pdf.xf(id, x, q2) * (id == Pdg.GLUON ? 1.3 : id == 2 ? 0.8 : 1));
        Trials trials = Trials.of(card + ";variations.pdfs=" + other);
        Mean change = trials.means(TRIALS / 2, List.of(event -> event.weight(1) - event.weight()))[0];
        double nlo = FixedOrder.of(Trials.card(card)).nlo();
        double expected = FixedOrder.of(Trials.card(card).with("pdf", other)).nlo() - nlo;
        assertThat(change.value()).isCloseTo(expected, within(allowance * nlo + 4 * change.error()));
    }
}
