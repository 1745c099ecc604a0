package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.gen.Samples.Spectrum;

/** Slices and biased runs, whose hard rungs are put in by hand, against runs whose ladders make their own. */
class TailTest {
    private static final ToDoubleFunction<Event> PT =
            event -> Samples.boson(event).pt();

    /** Without primordial kT, the Les Houches view has the pT that the cuts see. */
    private static final Card W = Trials.card("w+;beams=p,pbar;energies=7000,4000;ladder.boson-kt=0;unweighted=false"
            + ";variations.scales=true;variations.ladder=true");

    private static final double[] EDGES = {0, 20, 80, 120, 5000};
    private static final Generator PLAIN = Generator.of(W.with("events", 200_000));
    private static final Spectrum EXPECTED = Spectrum.of(PLAIN, PT, EDGES);

    private static void assertAgrees(Spectrum found, Spectrum expected, int firstBin) {
        for (int weight = 0; weight < expected.pb().length; weight++) {
            for (int bin = firstBin; bin < expected.pb()[0].length; bin++) {
                double error = Math.sqrt(found.variance()[weight][bin] + expected.variance()[weight][bin]);
                assertThat(found.pb()[weight][bin])
                        .as("weight %d, bin %d", weight, bin)
                        .isCloseTo(expected.pb()[weight][bin], within(4 * error));
                assertThat(error).isLessThan(0.1 * expected.pb()[weight][bin]);
            }
        }
    }

    @Test
    void aSliceAgreesWithAPlainRunInEveryWeightAndAddsUpToIt() {
        Generator slice =
                Generator.of(W.with("cuts.boson-pt", List.of(80, 5000)).with("events", 10_000));
        assertAgrees(Spectrum.of(slice, PT, EDGES), EXPECTED, 2);
        CrossSection below = Generator.of(
                        W.with("cuts.boson-pt", List.of(0, 80)).with("precision", 5e-4))
                .crossSection();
        double error = Math.hypot(below.error(), PLAIN.crossSection().error());
        assertThat(below.value() + slice.crossSection().value())
                .isCloseTo(PLAIN.crossSection().value(), within(4 * error));
        assertThat(slice.crossSection().value()).isGreaterThan(20 * error);
    }

    @Test
    void aBiasedRunAgreesWithAPlainOneAndWithAFarSlice() {
        Generator biased = Generator.of(W.with("bias.boson-pt", 3).with("events", 30_000));
        assertAgrees(Spectrum.of(biased, PT, EDGES), EXPECTED, 0);
        assertThat(biased.crossSection().error())
                .isLessThan(1e-3 * biased.crossSection().value());

        Generator far = Generator.of(W.with("cuts.boson-pt", List.of(500, 5000))
                .with("unweighted", true)
                .with("events", 5000));
        assertAgrees(Spectrum.of(far, PT, 500, 650, 5000), Spectrum.of(biased, PT, 500, 650, 5000), 0);
    }

    @Test
    void anUnweightedEventAboveOneTeVTakesUnderAThousandTrialsOnAnyNumberOfThreads() {
        Card card = Trials.card("z;cuts.boson-pt=1000,5000;events=1000");
        Batch batch = Generator.of(card, 1).batch(0);
        assertThat(batch.trials()).isLessThan(1000 * 1000);
        assertThat(batch.boundViolations()).isLessThan(20);
        assertThat(batch.events())
                .hasSize(1000)
                .allMatch(event -> event.weight() == batch.events().get(0).weight() && PT.applyAsDouble(event) > 980);
        assertThat(Generator.of(card, 2).batch(0).events().get(999).hardProcess())
                .isEqualTo(batch.events().get(999).hardProcess());
    }

    @Test
    void aSliceThatNoEventReachesIsRefused() {
        assertThatThrownBy(() -> Generator.of(Trials.card("z;cuts.boson-pt=6490,6500")))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("loosen the cuts");
    }
}
