package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.gen.process.Distribution;
import org.laddermc.gen.process.Processes;

/** The generator against the fixed-order calculation, which shares no code with its weight, and against POWHEG. */
class DrellYanPhysicsTest {
    @ParameterizedTest
    @CsvSource({
        "z, p, 6500, 66, 116, 0.7",
        "w+, p, 6500, 60, 100, 0.7",
        "w-, p, 6500, 60, 100, 0.7",
        "z, pbar, 980, 66, 116, 0.5",
        "w+, pbar, 980, 60, 100, 0.5",
        "w-, pbar, 980, 60, 100, 0.5",
        "z, p, 6500, 12, 20, 2",
        "z, p, 6500, 1000, 2000, 0.5",
        "w+, p, 6500, 1000, 2000, 0.5"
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
    void unexpandedSchemeIsBelowTheExpandedOneByItsSecondOrderTerms() {
        Card card = Samples.likePowheg("z");
        double ratio = Generator.of(card.with("scheme", "mc")).crossSection().value()
                / Generator.of(card).crossSection().value();
        assertThat(ratio).isCloseTo(0.955, within(0.005));
    }

    /** {@link FixedOrderTest} holds this fixed order to POWHEG's. */
    @Test
    void rapidityIsThatOfFixedOrderUpToTheKinematicLimit() {
        Card card = Samples.likePowheg("z").with("events", 1_500_000).with("unweighted", false);
        double[] edges = {0, 1, 2, 3, 3.5, 4, 4.5, 4.75, 5};
        double[] percent = {1.5, 1.5, 1.5, 1.5, 1.5, 4, 7, 12};
        double[] pb = Samples.Spectrum.of(
                        Generator.of(card),
                        event -> Math.abs(Samples.boson(event).rapidity()),
                        edges)
                .pb()[0];
        Distribution exact =
                Processes.prepare(card.values()).fixedOrder().distribution().orElseThrow();
        for (int bin = 0; bin < pb.length; bin++) {
            assertThat(pb[bin])
                    .as("from " + edges[bin])
                    .isCloseTo(
                            2 * exact.nlo().applyAsDouble(edges[bin], edges[bin + 1]), withinPercentage(percent[bin]));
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
