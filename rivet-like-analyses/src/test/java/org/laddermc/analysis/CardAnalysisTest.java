package org.laddermc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.analysis.Events.at;
import static org.laddermc.analysis.Events.event;
import static org.laddermc.analysis.Events.out;
import static org.laddermc.analysis.Events.particle;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.analysis.card.BadDefinition;
import org.laddermc.analysis.card.Definition;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.histo.HistogramSet;

class CardAnalysisTest {
    /** A Z whose electron has one photon inside its cone and one outside, and two jets. */
    private static final Event Z = event(
            out(11, 40, 0, 0),
            out(22, 5, 0.05, 0),
            out(22, 3, 2, 1),
            out(-11, 30, 1, Math.PI),
            out(21, 50, -1, 2),
            out(1, 25, 3, -2),
            out(21, 10, -3, 0));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2 * 3 - 4 / 8; 6.5",
                "-2^2; -4",
                "2^3^2; 512",
                "2 ** -1; 0.5",
                "10 - 4 - 3; 3",
                "1.5 TeV; 1500",
                "max(sqrt(16), hypot(3, 4)) + floor(log10(250)); 7",
                "cos(pi); -1",
                "1 < 2 < 2; 0",
                "1 > 2 and 1 > 2 or 1 < 2; 1",
                "not 1 == 2; 1",
                "lepton.pt; 45",
                "lepton.bare.pt; 40",
                "Antilepton.Eta; 1",
                "boson.pt; 15",
                "boson.bare.pt; 10",
                "lepton2.charge; 1",
                "lepton.flavour; 11",
                "boson.charge; 0",
                "nphotons; 2",
                "photon2.pt; 3",
                "njets; 2",
                "ht; 75",
                "deta(jet1, jet2); 4",
                "(lepton.bare + antilepton).mass^2 / (1 + cosh(1)); 2400",
                "jet3.pt > 0; 0",
                "jet3.pt != 0; 0"
            })
    void expressionsHaveTheirValues(String expression, double expected) {
        assertThat(value(expression, Z)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jet3.pt", "higgs.pt", "neutrino.pt", "q2", "max(jet3.pt, 1)", "jet3.pt^0", "sqrt(-1)"})
    void whatAnEventLacksFillsNothing(String expression) {
        AnalysisRun run = run(Map.of("of", expression, "bins", List.of("-1e9", "1e9")), Z);
        assertThat(run.unfilled())
                .containsExactly("/CARD/h is empty: no event has its quantities and meets its condition");
    }

    @Test
    void aWHasItsChargeAndTransverseMass() {
        Event w = event(out(-13, 40, 1, 0), out(14, 10, -2, Math.PI));
        assertThat(value("mt", w)).isCloseTo(40, within(1e-9));
        assertThat(value("boson.charge * met", w)).isCloseTo(10, within(1e-9));
    }

    @Test
    void theHiggsIsItsLastCopyAndItsDecayGivesNeitherTheBosonNorJets() {
        FourVector decay = at(70, 0, 2).plus(at(60, 1, -2));
        Event zh = event(
                particle(25, 2, at(90, 0, 0)),
                particle(25, 2, decay, 0),
                particle(13, 1, at(70, 0, 2), 1),
                particle(5, 1, at(60, 1, -2), 1),
                particle(-13, 1, at(65, 2, 1), 1),
                out(11, 30, 0, 0),
                out(-11, 20, 0, Math.PI),
                out(21, 22, 3, 0));
        assertThat(value("higgs.pt", zh)).isCloseTo(decay.pt(), within(1e-9));
        assertThat(value("boson.pt", zh)).isCloseTo(10, within(1e-9));
        assertThat(value("ht + nleptons", zh)).isCloseTo(22 + 4, within(1e-9));

        Event alone = event(out(25, 80, 1, 0), out(21, 80, 0, Math.PI));
        assertThat(value("boson.pt + njets", alone)).isCloseTo(81, within(1e-9));
    }

    @Test
    void jetsFillInTurnUnderTheirOwnRule() {
        HistogramSet set = results(
                Map.of(
                        "of",
                        "jets.pt",
                        "bins",
                        List.of("0", "20", "100"),
                        "where",
                        "jets.eta < 0",
                        "jets",
                        Map.of("pt", "8")),
                Z);
        assertThat(Events.valueAt(set, "/CARD/h", 10)).isCloseTo(1.0 / 20, within(1e-12));
        assertThat(Events.valueAt(set, "/CARD/h", 50)).isCloseTo(1.0 / 80, within(1e-12));
    }

    @Test
    void unitAreaIsThatOfTheBins() {
        HistogramSet set = results(
                Map.of(
                        "of",
                        "jets.pt",
                        "bins",
                        Map.of("n", "2", "from", "40", "to", "160", "log", "true"),
                        "normalise",
                        "yes"),
                Z);
        assertThat(Events.valueAt(set, "/CARD/h", 50)).isCloseTo(1.0 / 40, within(1e-12));
    }

    @Test
    void twoVariablesGiveADensityInBoth() {
        HistogramSet set = results(
                Map.of("of", List.of("njets", "ht"), "bins", List.of(List.of("0", "4"), List.of("0", "50", "100"))), Z);
        assertThat(set.results().get(0).content().points(0))
                .extracting(point -> point.measured().value())
                .containsExactly(0.0, 1.0 / 200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "1 + bozon.pt; 4; did you mean boson?",
                "jet1.rapdity; 5; has no property 'rapdity'",
                "sqr(2); 0; did you mean sqrt?",
                "pt; 0; did you mean boson.pt?",
                "2 * boson; 4; this is a momentum",
                "(1 + 2; 6; a closing bracket",
                "mt = 3; 3; written ==",
                "dr(jet1); 0; takes two momenta",
                "mt and met; 0; expected a condition",
                "java.lang.System.exit(0); 0; there is no quantity 'java'",
                "boson.getClass(); 6; has no property 'getclass'"
            })
    void aMistakeIsShownAtItsPlace(String expression, int column, String cause) {
        assertThatThrownBy(() -> value(expression, Z))
                .isInstanceOf(BadDefinition.class)
                .hasMessageStartingWith("histograms.h.mean: ")
                .hasMessageContaining(cause)
                .hasMessageEndingWith("\n    " + expression + "\n    " + " ".repeat(column) + "^");
    }

    @Test
    void theLongestAndDeepestExpressionsEndWell() {
        assertThat(value("not ".repeat(240) + "1 < 2", Z)).isOne();
        assertThatThrownBy(() -> value("(".repeat(400) + "1" + ")".repeat(400), Z))
                .hasMessageContaining("limit of 50 levels");
        assertThatThrownBy(() -> value("1+".repeat(600) + "1", Z)).hasMessageContaining("limit of 1000 characters");
    }

    private static double value(String expression, Event event) {
        return Events.valueAt(
                results(Map.of("of", "0", "bins", List.of("0", "1"), "mean", expression), event), "/CARD/h", 0);
    }

    private static HistogramSet results(Map<String, ?> definition, Event event) {
        return run(definition, event).finish(new CrossSection(1, 0));
    }

    private static AnalysisRun run(Map<String, ?> definition, Event event) {
        AnalysisRun run = new AnalysisRun(
                Analyses.select(List.of(), Definition.all(Map.of("h", definition))), Events.run(Events.pp(13_000)));
        run.prepare(List.of(event)).append();
        return run;
    }
}
