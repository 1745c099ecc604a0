package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;

class CardTest {
    private static final Card Z = Card.of("Z");

    @Test
    void defaultsFollowTheProcess() {
        assertThat(Z.get(Settings.MASS)).isEqualTo(new Range(66, 116));
        assertThat(Card.of("w-").get(Settings.MASS)).isEqualTo(new Range(60, 100));
        assertThat(Card.of("dis-nc").get(Settings.BEAMS)).containsExactly(-11, 2212);
        assertThat(Card.of("dis-cc").get(Settings.ENERGIES)).containsExactly(27.5, 920.0);
        assertThat(Z.values().find(Settings.ALPHA)).isEmpty();
    }

    @Test
    void aGivenValueBeatsAnyDefault() {
        CardValues other = Z.values().withDefault(Settings.SEED, 5L);
        assertThat(other.get(Settings.SEED)).isEqualTo(5);
        assertThat(other.has(Settings.SEED)).isFalse();
        assertThat(Z.with("seed", 7).values().withDefault(Settings.SEED, 5L).get(Settings.SEED))
                .isEqualTo(7);
        assertThat(Z.get(Settings.SEED)).isEqualTo(1);
    }

    @Test
    void readsValuesAsPeopleWriteThem() {
        for (Object million : List.of("1e6", 1e6, 1_000_000, "1_000_000", "1d6", "1.0E+6")) {
            assertThat(Z.with("Events", million).get(Settings.EVENTS)).isEqualTo(1_000_000);
        }
        for (Object energies : List.of("13.6 TeV", "6800,6800", List.of("6.8TeV", 6800), new double[] {6800, 6800})) {
            assertThat(Z.with("energies", energies).get(Settings.ENERGIES)).containsExactly(6800.0, 6800.0);
        }
        assertThat(Z.with("seed", Long.MAX_VALUE).get(Settings.SEED)).isEqualTo(Long.MAX_VALUE);
        assertThat(Z.with("mass", "[1 TeV, .inf]").get(Settings.MASS))
                .isEqualTo(new Range(1000, Double.POSITIVE_INFINITY));
        assertThat(Z.with("q2", List.of("10 GeV^2", "1 TeV2")).get(Settings.Q2)).isEqualTo(new Range(10, 1e6));
        assertThat(Z.with("ladder", Map.of("KT-Cut", "900 MeV")).get(Settings.KT_CUT))
                .isEqualTo(0.9);
        assertThat(Z.with("beams", "P, PBAR").get(Settings.BEAMS)).containsExactly(2212, -2212);
        assertThat(Z.with("unweighted", "No").get(Settings.UNWEIGHTED)).isFalse();
        assertThat(Z.with("outputs", "A, b.lhe").get(Settings.OUTPUTS)).containsExactly("A, b.lhe");
    }

    @Test
    void ckmElementsCanBeGivenOneByOne() {
        Card card = Z.with("electroweak", Map.of("ckm", Map.of("UD", 1))).with("electroweak.ckm.cb", 0);
        assertThat(card.get(Settings.CKM)).containsExactly(1.0, 0.22536, 0.00355, 0.22522, 0.97343, 0.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            event | 1 | no such setting; did you mean events?
            nevents | 1 | no such setting; did you mean events?
            energy | 1 | no such setting; did you mean energies?
            kt_cut | 1 | no such setting; did you mean ladder.kt-cut?
            lader | 1 | no such setting; did you mean ladder?
            cuts.mass | 1 | no such setting; did you mean mass?
            bias | 1 | is a section; give one of bias.boson-pt, bias.mass
            ladder.kt-cut | 0.5 | expected a number from 0.7 to 10 GeV, but found '0.5'
            ladder.damping | NaN | expected a number above 0, or .inf, but found 'NaN'
            ladder.damping | 1 GeV | expected a number above 0, or .inf, but found '1 GeV'
            events | 1.5 | expected a whole number from 1 to 1000000000000, but found '1.5'
            events | 1e999 | expected a whole number from 1 to 1000000000000, but found '1e999'
            mass | 116, 66 | expected [min, max] with min < max, from 4 GeV up, but found '116, 66'
            lepton | q | expected e, mu, tau or nu, or a list of them, but found 'q'
            order | "" | expected nlo or lo, but found nothing
            """)
    void namesTheKeyAndTheCause(String key, String value, String cause) {
        assertThatThrownBy(() -> Z.with(key, value))
                .hasMessage(key + ": " + cause)
                .isInstanceOfSatisfying(
                        SettingException.class, e -> assertThat(e.key()).isEqualTo(key));
    }

    @Test
    void aBareEnergyIsAmbiguous() {
        assertThatThrownBy(() -> Z.with("energies", "6500")).hasMessageContaining("collision energy with its unit");
    }

    @Test
    void refusesSettingsThatDoNotApplyWhateverTheirOrder() {
        Card card = Z.with("ladder.q0", 2);
        assertThatThrownBy(card::checked).hasMessage("ladder.q0: applies only to the paper model");
        assertThat(card.with("ladder.model", "paper").toYaml())
                .contains("  q0: 2\n")
                .doesNotContain("kt-cut");
        assertThatThrownBy(Z.with("x", "0.1, 1")::toYaml).hasMessage("x: applies only to DIS processes");
    }

    @Test
    void yamlLeavesOutFileNames() {
        assertThat(Z.with("outputs", "a.lhe").with("plots", "p").toYaml())
                .isEqualTo(Z.toYaml())
                .startsWith("process: z\nbeams: [p, p]\nenergies: [6500, 6500]\nlepton: e\nmass: [66, 116]\n")
                .contains("cuts:\n  lepton-pt: 0\n  lepton-abs-eta: .inf\n  leptons: dressed\n  boson-pt: [0, .inf]\n");
    }
}
