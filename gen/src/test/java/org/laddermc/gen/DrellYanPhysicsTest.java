package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.testing.Needs;

/** The generator against the fixed-order calculation, which shares no code with its weight, and against POWHEG. */
class DrellYanPhysicsTest {
    @ParameterizedTest
    @CsvSource({
        "z, p, 6500, 66, 116, 1",
        "w+, p, 6500, 60, 100, 1",
        "w-, p, 6500, 60, 100, 1",
        "z, pbar, 980, 66, 116, 1",
        "w+, pbar, 980, 60, 100, 1",
        "w-, pbar, 980, 60, 100, 1",
        "z, p, 6500, 12, 20, 2",
        "z, p, 6500, 1000, 2000, 2",
        "w+, p, 6500, 1000, 2000, 2"
    })
    void crossSectionIsTheNloOne(String process, String beam, double energy, double low, double high, double percent) {
        Card card = Samples.likePowheg(process)
                .with("beams", List.of("p", beam))
                .with("energies", List.of(energy, energy))
                .with("mass", List.of(low, high));
        assertThat(Generator.of(card).crossSection().value())
                .isCloseTo(FixedOrder.of(card).nlo(), withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource({"z, 10, 5000", "w-, 60, 100"})
    void leadingOrderIsExactWithinFourStandardErrors(String process, double low, double high) {
        Card card = Card.of(process).with("order", "lo").with("mass", List.of(low, high));
        CrossSection generated = Generator.of(card).crossSection();
        assertThat(generated.value()).isCloseTo(FixedOrder.of(card).lo(), within(4 * generated.error()));
    }

    @Test
    void unexpandedSchemeIsBelowFixedOrderByItsSecondOrderTerms() {
        Card card = Samples.likePowheg("z");
        double ratio = Generator.of(card.with("scheme", "mc")).crossSection().value()
                / FixedOrder.of(card).nlo();
        assertThat(ratio).isCloseTo(0.955, within(0.005));
    }

    @Test
    void rapidityIsPowhegsFixedOrderOne() throws IOException {
        List<String> rows = Files.readAllLines(Needs.data("peers/hist/z13tev-fixedorder-zy.csv"));
        Generator generator =
                Generator.of(Samples.likePowheg("z").with("events", 1_500_000).with("unweighted", false));
        double[] edges = IntStream.rangeClosed(0, 14).mapToDouble(i -> 0.25 * i).toArray();
        double[] pb = Samples.Spectrum.of(
                        generator, event -> Math.abs(Samples.boson(event).rapidity()), edges)
                .pb()[0];
        for (int bin = 0; bin < pb.length; bin++) {
            String[] cells = rows.get(bin + 1).split(",");
            assertThat(Double.parseDouble(cells[0])).isEqualTo(edges[bin]);
            assertThat(pb[bin] / 0.25)
                    .as(rows.get(bin + 1))
                    .isCloseTo(Double.parseDouble(cells[2]), withinPercentage(2.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"z", "w+"})
    void unweightedEventsShareOneWeightAndAlmostNoneIsNegative(String process) {
        Generator generator = Generator.of(Samples.likePowheg(process).with("events", 300_000));
        double[] weights = generator.events().mapToDouble(Event::weight).toArray();
        assertThat(Arrays.stream(weights).map(Math::abs).distinct()).hasSize(1);
        assertThat(Arrays.stream(weights).filter(w -> w < 0).count() / (double) weights.length)
                .isLessThan(1e-5);
        assertThat(weights[0]).isCloseTo(generator.crossSection().value(), withinPercentage(0.01));
    }

    @Test
    void negativeDensitiesGiveNegativeEventsOnlyIfKept() {
        Card card = Samples.likePowheg("z").with("negative-pdfs", "keep").with("events", 100_000);
        assertThat(Generator.of(card)
                        .events()
                        .filter(event -> event.weight() < 0)
                        .count())
                .isBetween(30L, 100L);
    }
}
