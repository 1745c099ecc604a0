package org.laddermc.cli.card;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Processes;
import org.laddermc.io.InputException;
import org.laddermc.run.card.CardInput;

class CardInputTest {
    private static final String CLEAN = """
            # W production, µ channel
            process: w+
            energies: [6800, 6800]
            lepton: mu
            events: 1000000
            ladder:
              kt-cut: 1.5
            electroweak: {ckm: {ud: 1, us: 0}}
            cuts:
              lepton-pt: 25
            """;
    private static final String EXPECTED = Card.of("w+")
            .with("energies", List.of(6800, 6800))
            .with("lepton", "mu")
            .with("events", 1_000_000)
            .with("ladder.kt-cut", 1.5)
            .with("electroweak.ckm", List.of(1, 0, 0.00355, 0.22522, 0.97343, 0.0414))
            .with("cuts.lepton-pt", 25)
            .toYaml();

    @TempDir
    Path folder;

    private Card read(byte[] bytes) throws IOException {
        return CardInput.read(Files.write(folder.resolve("card.yaml"), bytes)).card();
    }

    private static Card parse(String yaml) {
        return CardInput.parse(yaml, "c.yaml").card();
    }

    @Test
    void electroweakVariationsComeFromACardOrAnOptionAndSurviveTheResolvedCard() {
        Card card = parse("""
                process: w
                variations:
                  electroweak:
                    - w-mass: {from: 80.6, to: 80.4, step: -0.1}
                    - {sin2-theta-eff: yes, ckm: {ub: 1e-4}}
                """);
        assertThat(card.get(Settings.VARY_ELECTROWEAK).points()).hasSize(4);
        assertThat(parse(card.toYaml()).get(Settings.VARY_ELECTROWEAK)).isEqualTo(card.get(Settings.VARY_ELECTROWEAK));
        CardInput input = CardInput.parse("process: w", "c.yaml");
        input.set("variations.electroweak={w-mass: 80.6}");
        assertThat(input.card().toYaml()).contains("  electroweak: [{w-mass: 80.6}]\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    80.6                                         | expected a list of maps
                    [{}]                                         | expected a list of maps
                    [{w-mas: 80}]                                | did you mean electroweak.w-mass
                    [{w-mass: 80,6}]                             | write a decimal mark as a point
                    [{w-mass: heavy}]                            | electroweak.w-mass: expected a number
                    [{w-mass: 80, W-mass: 81}]                   | given twice
                    [{w-mass: 80}, {w-mass: 80.0}]               | two weights would both be EW_W_MASS=80
                    {w-mass: {from: 80, to: 81}}                 | takes from, to and step
                    {w-mass: {from: 80, to: 81, step: 0.3}}      | whole steps do not lead
                    {w-mass: {from: 80, to: 81, step: 0}}        | whole steps do not lead
                    {w-mass: {from: 80, to: 81, step: 1e-12}}    | more than the limit of 1000
                    {running-width: {from: no, to: on, step: 1}} | expected a list of maps
                    """)
    void aWrongElectroweakVariationIsRefusedWithItsLine(String value, String cause) {
        assertThatThrownBy(() -> parse("process: w\nvariations:\n  electroweak: " + value))
                .hasMessageStartingWith("c.yaml:3: variations.electroweak: ")
                .hasMessageContaining(cause);
    }

    @Test
    void everyEncodingGivesTheSameCard() throws IOException {
        for (byte[] bytes : List.of(
                CLEAN.getBytes(UTF_8),
                ("\ufeff" + CLEAN).getBytes(UTF_8),
                CLEAN.getBytes(UTF_16),
                CLEAN.getBytes(UTF_16LE),
                ("\ufeff" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_16LE),
                CLEAN.getBytes(ISO_8859_1))) {
            assertThat(read(bytes).toYaml()).isEqualTo(EXPECTED);
        }
    }

    @Test
    void everySpellingGivesTheSameCard() {
        for (String yaml : List.of(
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("  ", "\t").replace(": ", ":\t"),
                CLEAN.replace(' ', '\u00a0'),
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.replace("1000000", "1e6").replace("[6800, 6800]", "13.6 TeV"),
                CLEAN.replace("[6800, 6800]", "[&beam 6.8 TeV, *beam]"),
                CLEAN.replace(" [6800, 6800]", "\n- 6800\n- '6800'"),
                CLEAN.replace("ladder:\n  kt-cut", "ladder.kt-cut"),
                "---\n" + CLEAN + "variations:\n  # scales: true\n---\n")) {
            assertThat(parse(yaml).toYaml()).as(yaml).isEqualTo(EXPECTED);
        }
    }

    @Test
    void theLocaleDoesNotMatter() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(parse(CLEAN.toUpperCase(Locale.ROOT)).toYaml()).isEqualTo(EXPECTED);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theResolvedCardReadsBackAsItself() {
        for (Card card : List.of(
                parse(CLEAN).with("pdf", "/my sets/it's #1: [new]").with("electroweak.alpha", 1 / 132.507),
                Card.of("dis-cc").with("q2", "1e3, 1e16").with("variations.pdfs", List.of("null", "10800")),
                Card.of("z").with("ladder.model", "paper").with("seed", Long.MAX_VALUE))) {
            Card again = parse(card.toYaml());
            Processes.CATALOGUE
                    .settings()
                    .forEach(setting -> assertThat(again.values().find(setting))
                            .isEqualTo(card.values().find(setting)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            process: z~evnts: 5 | c.yaml:2: evnts: no such setting; did you mean events?
            process: z~bias:~  mass: 20 | c.yaml:3: bias.mass: expected a number from 0 to 6, but found '20'
            process: z~seed: 1~SEED: 2 | c.yaml:3: seed: is given twice; see also c.yaml:2
            process: z~~y: [0, 1] | c.yaml:3: y: applies only to DIS processes
            process: z~lepton: | c.yaml:2: lepton: expected e, mu, tau or nu, or a list of them, but found nothing
            events: 5 | c.yaml: the card has no process; add a line such as 'process: z'
            "" | c.yaml: the card has no process; add a line such as 'process: z'
            process = z | c.yaml: not a card: expected lines such as 'process: z', but found 'process = z'
            process: z~---~process: w+ | c.yaml:3: a card is one YAML document, but this is a second
            process: &a [*a] | c.yaml:1: the alias *a has no anchor before it
            process: z~  seed: 1 | c.yaml:2: not valid YAML: mapping values are not allowed here
            """)
    void aMistakeIsReportedWithItsLine(String yaml, String message) {
        assertThatThrownBy(() -> parse(yaml.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }

    @Test
    void indentationThatMixesTabsAndSpacesIsExplained() {
        assertThatThrownBy(() -> parse("process: z\nbias:\n\tmass: 1\n  boson-pt: 1"))
                .hasMessageStartingWith("c.yaml:4: not valid YAML: ")
                .hasMessageEndingWith("some lines are indented with tabs, which count as 4 spaces");
    }

    @Test
    void optionsReplaceTheCardAndAreBlamedForTheirOwnMistakes() {
        CardInput input = CardInput.parse("process: z\nmass: [66, 116]\nseed: 3", "c.yaml");
        input.set("Mass=[80, 100]");
        input.set("cuts={lepton-pt: 20}");
        input.set("pdf=a=b #c");
        assertThat(input.card().toYaml()).contains("mass: [80, 100]", "lepton-pt: 20", "pdf: 'a=b #c'", "seed: 3");
        assertThatThrownBy(() -> input.set("mass")).hasMessage("--set: expected KEY=VALUE, but found 'mass'");
        assertThatThrownBy(() -> input.set("order=nnlo"))
                .hasMessage("--set order: expected nlo or lo, but found 'nnlo'");
        assertThatThrownBy(() -> input.override("--seed", "seed", "x"))
                .hasMessageStartingWith("--seed: expected a whole");
        assertThatThrownBy(() -> input.use(card -> {
                    throw Settings.SEED.error("is unlucky");
                }))
                .hasMessage("c.yaml:3: seed: is unlucky");
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThatThrownBy(() -> parse("mass: " + "[".repeat(100_000)))
                .hasMessage("c.yaml:1: nested more deeply than the limit of 16 levels");
        StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 60; i++) {
            doubling.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThatThrownBy(() -> parse(doubling.toString())).hasMessageContaining("limit of 10000 values");
        assertThatThrownBy(() -> read(("#" + " ".repeat(CardInput.MAX_BYTES)).getBytes(UTF_8)))
                .hasMessageEndingWith("card.yaml: is larger than the limit of 262144 bytes");
        assertThatThrownBy(() -> parse("process: z\n\0\1\2"))
                .hasMessage("c.yaml:2: not a text file: it has the character with code 0");
    }

    @Test
    void aMutatedCardIsReadOrRefusedInOneLine() {
        Random random = new Random(5);
        String pieces = "[]{}:,-?&*!|>'\"%@`#\\ \n\t\0.e9xU<\u2028\ud83d";
        int refused = 0;
        for (int trial = 0; trial < 4000; trial++) {
            StringBuilder text = new StringBuilder(trial % 2 == 0 ? CLEAN : EXPECTED);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                int from = random.nextInt(pieces.length());
                String piece = pieces.substring(from, Math.min(pieces.length(), from + random.nextInt(3)));
                text.replace(at, at + random.nextInt(3), piece);
            }
            try {
                String resolved = parse(text.toString()).toYaml();
                assertThat(parse(resolved).toYaml()).isEqualTo(resolved);
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as(text.toString())
                        .startsWith("c.yaml")
                        .hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 3950);
    }
}
