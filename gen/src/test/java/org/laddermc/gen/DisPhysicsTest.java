package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.CrossSection;

/** The generator against the structure functions, which share no code with its weight. */
class DisPhysicsTest {
    @ParameterizedTest
    @CsvSource({
        "dis-nc, e+, 100, 200, 3",
        "dis-nc, e-, 5000, 20000, 3",
        "dis-nc, e+, 5000, 20000, 3",
        "dis-cc, e-, 300, 600, 3",
        "dis-cc, e+, 300, 600, 3",
        "dis-cc, e+, 8000, 16000, 3",
        "dis-nc, e+, 10, 20, 7"
    })
    void crossSectionIsTheNloOneInBinsOfX(String process, String lepton, double low, double high, double percent) {
        Card window = Samples.likePowheg(process)
                .with("beams", List.of(lepton, "p"))
                .with("q2", List.of(low, high))
                .with("events", 1000);
        // Six bins of equal width in ln x, from the kinematic limit up to 0.5.
        double least = low / (4 * 27.5 * 920);
        double step = Math.pow(0.5 / least, 1.0 / 6);
        for (int bin = 0; bin < 6; bin++) {
            Card card = window.with("x", List.of(least * Math.pow(step, bin), least * Math.pow(step, bin + 1)));
            assertThat(Generator.of(card).crossSection().value())
                    .as("bin " + bin)
                    .isCloseTo(FixedOrder.of(card).nlo(), withinPercentage(percent));
        }
    }

    @ParameterizedTest
    @CsvSource({"dis-nc, e-, 0.7", "dis-nc, e+, -1", "dis-cc, e+, 0.4", "dis-cc, e-, 0.4"})
    void leadingOrderIsExactWithinFourStandardErrors(String process, String lepton, double polarisation) {
        Card card = Card.of(process)
                .with("beams", List.of(lepton, "p"))
                .with("polarisation", polarisation)
                .with("q2", List.of(3000, 50000))
                .with("y", List.of(0.1, 0.9))
                .with("order", "lo");
        CrossSection generated = Generator.of(card).crossSection();
        assertThat(generated.value()).isCloseTo(FixedOrder.of(card).lo(), within(4 * generated.error()));
    }

    @ParameterizedTest
    @CsvSource({"dis-nc", "dis-cc"})
    void negativeWeightsAreRare(String process) {
        Generator generator = Generator.of(Samples.likePowheg(process).with("events", 100_000));
        assertThat(generator.events().filter(event -> event.weight() < 0).count())
                .isLessThan(10);
    }
}
