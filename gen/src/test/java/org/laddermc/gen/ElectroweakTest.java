package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.Electroweak;

/** The effective mixing angle, and the weights of {@code variations.electroweak}. */
class ElectroweakTest {
    private static final String KEY = "variations.electroweak";
    private static final String PEAK = "z;beams=p,pbar;energies=980,980;lepton=tau;mass=91.18,91.19";

    /** On the peak the tau's polarisation is −2va/(v² + a²), with v/a = 1 − 4 sin²θ. */
    @Test
    void theEffectiveAngleGivesTheMeasuredPolarisationByItselfAndAsAWeight() {
        double ratio = 1 - 4 * 0.23153;
        double expected = -2 * ratio / (1 + ratio * ratio);
        Mean[] direct = Trials.of(PEAK + ";electroweak.sin2-theta-eff=true").means(40_000, helicity(0));
        Mean[] weighted =
                Trials.of(varied(PEAK, Map.of("sin2-theta-eff", true))).means(40_000, helicity(1));
        for (Mean[] means : List.of(direct, weighted)) {
            assertThat(means[1].value() / means[0].value())
                    .isCloseTo(expected, within(4 * means[1].error() / means[0].value()));
        }
    }

    /** The axial coupling squared is √2 G_F M_Z²/4π, whatever the angle. */
    @Test
    void theEffectiveAngleKeepsTheNormalisation() {
        Electroweak inputs =
                Electroweak.of(Trials.card("z;electroweak.sin2-theta-eff=0.24").values());
        double fermi = Math.sqrt(2) * 1.1663787e-5 * 91.1876 * 91.1876 / Math.PI;
        double axial = inputs.zCoupling(11, true) - inputs.zCoupling(11, false);
        assertThat(inputs.alpha() * axial * axial).isCloseTo(fermi / 4, withinPercentage(1e-10));
        assertThat((inputs.zCoupling(11, true) + inputs.zCoupling(11, false)) / axial)
                .isCloseTo(1 - 4 * 0.24, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "w;mass=40 200, w-mass, 81",
        "w+, ckm.cs, 0.8",
        "w-;emissions=hardest, w-width, 2.5",
        "z;beams=p pbar;energies=980 980, sin2-theta-eff, 0.26",
        "z;beams=p pbar;energies=980 980;lepton=e nu;variations.scales=true;variations.ladder=true, sin2-theta-w, 0.2"
    })
    void aWeightGivesTheCrossSectionAndTheSpectraOfADirectRun(String run, String key, String value) {
        Card card = varied(run.replace(' ', ','), Map.of(key, value));
        Card direct = Trials.card(run.replace(' ', ',')).with("electroweak." + key, value);
        int place = card.get(Settings.VARY_SCALES) ? 7 : 1;
        double exact = FixedOrder.of(direct).nlo() / FixedOrder.of(card).nlo();
        List<ToDoubleFunction<Event>> functions = new ArrayList<>(spectra(place));
        functions.add(event -> event.weight(place) - exact * event.weight(0));
        Mean[] found = Trials.of(card).means(25_000, functions);
        Mean[] expected = Trials.of(direct.with("seed", 2)).means(25_000, spectra(0));
        for (int i = 0; i < expected.length; i++) {
            assertThat(found[i].value())
                    .isCloseTo(expected[i].value(), within(4 * Math.hypot(found[i].error(), expected[i].error())));
        }
        Mean excess = found[expected.length];
        assertThat(excess.value()).isCloseTo(0, within(4 * excess.error() + 1e-4 * found[0].value()));
    }

    @Test
    void namesTheWeightsAndKeepsThemOutOfTheBands() {
        Card card = varied(
                "w+;events=10;variations.ladder=true",
                Map.of("W-Mass", Map.of("from", "80.3", "to", "80500 MeV", "step", "100 MeV"), "w-width", "2.10"),
                Map.of("electroweak.ckm", Map.of("us", 0.3)));
        Generator generator = Generator.of(card, 1);
        assertThat(generator.run().weightNames())
                .containsExactly(
                        "Default",
                        "EW_W_MASS=80.3__EW_W_WIDTH=2.1",
                        "EW_W_MASS=80.4__EW_W_WIDTH=2.1",
                        "EW_W_MASS=80.5__EW_W_WIDTH=2.1",
                        "EW_CKM_US=0.3",
                        "LADDER_MUR=0.5",
                        "LADDER_MUR=2");
        assertThat(generator.uncertainties(new double[] {10, 50, 50, 1, 1, 12, 9}))
                .containsExactly(new Uncertainty("ladder coupling (envelope)", 2, 1));
        assertThat(card.toYaml())
                .contains(
                        "  electroweak: [{w-mass: {from: 80.3, to: 80.5, step: 0.1}, w-width: 2.1}, {ckm.us: 0.3}]\n");
    }

    @Test
    void warnsOfAVariationThatCannotActAndRefusesOneThatHasNoEvents() {
        assertThat(FixedOrder.of(varied("z", Map.of("w-width", 2), Map.of("w-width", 3)))
                        .warnings())
                .containsExactly(KEY + ": electroweak.w-width has no effect: this process has no W");
        assertThat(FixedOrder.of(varied("z", Map.of("w-mass", 60))).warnings())
                .singleElement()
                .asString()
                .contains("EW_W_MASS=60", "far from nature's");
        assertThatThrownBy(() -> FixedOrder.of(varied("w;electroweak.ckm.us=0", Map.of("ckm.us", 0.2))))
                .hasMessageStartingWith(KEY + ": EW_CKM_US=0.2: the run makes no events");
        assertThatThrownBy(() -> FixedOrder.of(varied("w", Map.of("w-mass", 95))))
                .hasMessageStartingWith(KEY + ": EW_W_MASS=95: the W must be lighter");
    }

    private static Card varied(String run, Map<?, ?>... points) {
        return Trials.card(run).with(KEY, points);
    }

    private static List<ToDoubleFunction<Event>> helicity(int weight) {
        return List.of(
                event -> event.weight(weight),
                event -> event.weight(weight)
                        * event.hardProcess().get(3).details().spin());
    }

    /** The total, the parts above the poles, that at the end of the lepton's pT, and forward minus backward. */
    private static List<ToDoubleFunction<Event>> spectra(int weight) {
        return Stream.<ToDoubleFunction<List<Particle>>>of(
                        all -> 1,
                        all -> all.get(2).mass() > (all.get(2).id() == 23 ? 92 : 81) ? 1 : 0,
                        all -> all.get(3).momentum().pt() > 40 ? 1 : 0,
                        all -> Math.signum(all.get(3).momentum().rapidity()
                                - all.get(4).momentum().rapidity()))
                .<ToDoubleFunction<Event>>map(
                        part -> event -> event.weight(weight) * part.applyAsDouble(event.hardProcess()))
                .toList();
    }
}
