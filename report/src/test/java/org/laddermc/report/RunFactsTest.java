package org.laddermc.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.latex.Latex;

class RunFactsTest {
    private static final String Z = """
            process: z
            beams: [p, pbar]
            lepton: mu
            mass: [66, 116]
            pdf: sets/CT10nlo/3
            order: nlo
            cuts:
              lepton-pt: 25
              lepton-abs-eta: .inf
              boson-pt: [0, .inf]
            """;

    @Test
    void aRunIsToldByItsProcessBeamsEnergyOrderPdfAndCuts() {
        assertThat(facts(sample("a", Z)))
                .containsExactly("Z/γ^* → μ^+μ^−|ppbar at √s = 1.96 TeV|NLO|PDF CT10nlo/3|66 < m_ℓℓ < 116 GeV|p_T^ℓ > "
                        + "25 GeV|LadderMC 1");
    }

    @Test
    void whatSamplesDoNotShareStandsUnderTheirLabels() {
        assertThat(facts(
                        sample("a", Z),
                        sample("b", Z.replace("order: nlo", "order: lo")),
                        sample("c", Z.replace("[0, .inf]", "[30, .inf]"))))
                .endsWith("a: NLO", "b: LO", "c: NLO (leading order in the jet)|boson p_T > 30 GeV");
    }

    @Test
    void aSumNamesEachProcessAndAForeignSampleOnlyWhatItsFileTold() {
        assertThat(facts(sample("a", Z.replace(": z", ": w+") + "---\n" + Z.replace(": z", ": w-")))
                        .get(0))
                .startsWith("W^+ → μ^+ν + W^− → μ^−νbar|ppbar");
        assertThat(facts(sample("a", ""))).containsExactly("ppbar at √s = 1.96 TeV|LadderMC 1");
    }

    @Test
    void slicesThatAdjoinAreToldAsOneWindowInAnyOrder() {
        assertThat(facts(sample("a", String.join("---\n", slice("150, .inf"), slice("0, 50"), slice("50, 150")))))
                .isEqualTo(facts(sample("a", Z)));
    }

    @Test
    void otherCutsOfASumAreAlternatives() {
        String light = slice("45, .inf").replace("[66, 116]", "[12, 66]");
        assertThat(facts(sample("a", Z + "---\n" + light)).get(0))
                .endsWith("|NLO|PDF CT10nlo/3|p_T^ℓ > 25 GeV|either 66 < m_ℓℓ < 116 GeV"
                        + "|or 12 < m_ℓℓ < 66 GeV and boson p_T > 45 GeV|LadderMC 1");
    }

    private static String slice(String ends) {
        return Z.replace("0, .inf", ends);
    }

    private static Sample sample(String label, String card) {
        return new Sample(
                label,
                HistogramSet.builder(List.of(""))
                        .annotate(HistogramSet.CARD, card)
                        .annotate(HistogramSet.SETUP, "beams: p pbar at 1960 GeV")
                        .annotate(HistogramSet.GENERATOR, "LadderMC 1, PDF CT10nlo/3")
                        .build());
    }

    private static List<String> facts(Sample... samples) {
        return RunFacts.of(List.of(samples)).stream()
                .map(facts -> Latex.plain(String.join("|", facts)))
                .toList();
    }
}
