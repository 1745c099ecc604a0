package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.gen.validation.Comparison;
import org.laddermc.gen.validation.FullModelChecks;
import org.laddermc.gen.validation.Section;
import org.laddermc.testing.Needs;

/** gg → H against fixed order and POWHEG BOX. */
class GluonFusionTest {
    private static final double[][] SCALES = {{1, 1}, {2, 2}, {0.5, 0.5}, {2, 1}, {0.5, 1}, {1, 2}, {1, 0.5}};

    private static Card likePowheg() {
        return Samples.likePowheg("h").with("higgs.top-mass", ".inf");
    }

    private static List<double[]> table(String name) throws IOException {
        return Files.readAllLines(Needs.data("peers/higgs/" + name)).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static FourVector higgs(Event event) {
        return event.particles().get(4).momentum();
    }

    @Test
    void fixedOrderIsPowhegsForEveryEnergyAndScale() throws IOException {
        List<double[]> rows = table("cross-sections.csv");
        assertThat(rows).hasSize(14);
        for (double[] row : rows) {
            FixedOrder exact = FixedOrder.of(likePowheg().with("energies", row[0] + " GeV"));
            assertThat(exact.nlo(row[1], row[2])).isCloseTo(row[5], withinPercentage(0.2));
            assertThat(exact.lo(row[1], row[2])).isCloseTo(row[3], withinPercentage(0.2));
        }
    }

    /** The first is POWHEG's factor, the second that of the threshold, the last the formula in complex numbers. */
    @ParameterizedTest
    @CsvSource({"125, 172.5, 1.0658368", "345, 172.5, 2.25", "125, 1e9, 1", "690, 172.5, 1.691781"})
    void theTopLoopRescalesTheLimit(double mass, double top, double factor) {
        Card card = Card.of("h").with("higgs.mass", mass);
        assertThat(FixedOrder.of(card.with("higgs.top-mass", top)).lo()
                        / FixedOrder.of(card.with("higgs.top-mass", ".inf")).lo())
                .isCloseTo(factor, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"higgs.mass=60", "higgs.mass=1000", "beams=pbar,d;energies=700,2000"})
    void theEventsAndEachScaleWeightHaveTheCrossSectionOfFixedOrder(String settings) {
        Card card = Trials.card("h;variations.scales=true;ladder.kt-cut=10;" + settings);
        Mean[] weights = Trials.of(card)
                .means(
                        8000,
                        IntStream.range(0, SCALES.length)
                                .<ToDoubleFunction<Event>>mapToObj(i -> event -> event.weight(i))
                                .toList());
        FixedOrder exact = FixedOrder.of(card);
        for (int i = 0; i < SCALES.length; i++) {
            assertThat(weights[i].error()).isLessThan(1e-3 * weights[i].value());
            assertThat(weights[i].value())
                    .as("weight " + i)
                    .isCloseTo(exact.nlo(SCALES[i][0], SCALES[i][1]), withinPercentage(0.3));
        }
    }

    @Test
    void leadingOrderHasNoCorrectionAndAPdfWeightIsADirectRun(@TempDir Path folder) {
        Card card = Card.of("h").with("events", 4000);
        assertThat(Generator.of(card.with("order", "lo"), 1).crossSection().value())
                .isCloseTo(FixedOrder.of(card).lo(), withinPercentage(0.1));
        String other = ToySets.write(
                folder, "harder", "2212", (pdf, id, x, q2) -> pdf.xf(id, x, q2) * (id == Pdg.GLUON ? 1 + 3 * x : 0.5));
        assertThat(Samples.crossSections(Generator.of(card.with("variations.pdfs", other), 1))[1])
                .isCloseTo(FixedOrder.of(card.with("pdf", other)).nlo(), withinPercentage(1));
    }

    @Test
    void theRapidityAndTheFirstOrderTailAreThoseOfFixedOrder() {
        Section checks = FullModelChecks.run(Trials.card("h;ladder.kt-cut=3").values(), 1, 0.1, 1, warning -> {});
        assertThat(checks.comparisons()).hasSize(5).allMatch(Comparison::passed);
    }

    @Test
    void thePtIsThatOfPowhegWithHfact() throws IOException {
        double[] edges = {10, 20, 40, 80, 160, 300, 600};
        Samples.Spectrum ours = Samples.Spectrum.of(
                Generator.of(likePowheg().with("events", 100_000), 1),
                event -> higgs(event).pt(),
                edges);
        List<double[]> rows = table("hist/h13tev-lhehfact-hpt.csv");
        for (int bin = 0; bin < edges.length - 1; bin++) {
            double theirs = 0;
            for (double[] row : rows) {
                theirs += row[0] >= edges[bin] && row[1] <= edges[bin + 1] ? row[2] * (row[1] - row[0]) : 0;
            }
            assertThat(ours.pb()[0][bin]).as("from " + edges[bin]).isCloseTo(theirs, withinPercentage(10));
        }
    }

    @Test
    void theLaddersWeightIsADirectRunWithinFourStandardErrors() {
        Card card = Trials.card("h;events=25000;ladder.kt-cut=3");
        ToDoubleFunction<Event> pt = event -> higgs(event).pt();
        Samples.Spectrum weighted =
                Samples.Spectrum.of(Generator.of(card.with("variations.ladder", true), 1), pt, 0, 15, 1e4);
        Samples.Spectrum direct =
                Samples.Spectrum.of(Generator.of(card.with("ladder.alpha-s-scale", 2), 1), pt, 0, 15, 1e4);
        assertThat(weighted.pull(0, 0, direct)).isLessThan(-8);
        assertThat(weighted.pull(2, 0, direct)).isBetween(-4.0, 4.0);
        assertThat(weighted.pull(2, 1, direct)).isBetween(-4.0, 4.0);
    }

    @Test
    void theCutOnTheBosonActsOnTheHiggs() {
        Generator generator = Generator.of(Trials.card("h;events=500;cuts.boson-pt=30,60;ladder.kt-cut=10"), 1);
        assertThat(generator.events().map(event -> higgs(event).pt())).allMatch(pt -> pt >= 30 && pt <= 60);
        assertThat(generator.setup().order()).startsWith("leading order in the jet");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "h;scheme=mc | scheme: kept whole",
                "h;ladder.model=paper | ladder.model: the paper model has no Higgs boson",
                "wh;beams=e-,p | beams: Higgs production needs two hadron beams",
                "h;energies=50,50 | energies: the process needs 125 GeV",
                "zh;higgs.mass=1950;energies=1000,1000 | higgs.mass: the process needs 2016 GeV",
                "h;lepton=mu | lepton: applies only to Drell-Yan and VH processes",
                "zh;higgs.top-mass=170 | higgs.top-mass: applies only to ggH processes",
                "w+h;lepton=nu | lepton: only the Z decays to two neutrinos"
            })
    void refusesWhatItCannotMake(String card, String message) {
        assertThatThrownBy(() -> FixedOrder.of(Trials.card(card)))
                .isInstanceOf(SettingException.class)
                .hasMessageStartingWith(message);
    }
}
