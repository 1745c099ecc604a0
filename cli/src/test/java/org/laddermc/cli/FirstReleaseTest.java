package org.laddermc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.gen.process.Processes;
import org.laddermc.histo.Binned;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.testing.Needs;

/**
 * What users of version 0.1.0 typed and stored. Its program wrote the files in {@code release-0.1.0}, of which the two
 * largest were then compressed, and reported the numbers here. Those files must never change.
 */
class FirstReleaseTest {
    private static final Path STORED = Needs.project().resolve("cli/src/test/resources/release-0.1.0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"z.lhe", "z.hepmc"})
    void eventFilesGiveTheNumbersOfTheirSummary(String name) throws IOException {
        Map<String, Object> then = Summaries.read(STORED.resolve("z.json"));
        Path converted = folder.resolve(name.endsWith(".lhe") ? "a.hepmc" : "a.lhe");
        assertThat(Cli.run("convert", STORED.resolve(name), converted).status()).isZero();
        for (Path file : List.of(STORED.resolve(name), converted)) {
            Cli result = Cli.run("inspect", file, "--summary", folder.resolve("now.json"));
            assertThat(result.out()).contains("LadderMC 0.1.0", "PDF builtin/0").doesNotContain("warning");
            assertThat(result.status()).isZero();
            Map<String, Object> now = Summaries.read(folder.resolve("now.json"));
            for (String key : List.of("events", "cross_section_pb", "effective_events", "variations_pb", "card")) {
                assertThat(List.of(now.get(key)))
                        .usingRecursiveComparison()
                        .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-10 * Math.abs(b), Double.class)
                        .isEqualTo(List.of(then.get(key)));
            }
            Path out = folder.resolve("a.yoda");
            assertThat(Cli.run("analyse", file, "-a", "MC_Z", "--out", out).status())
                    .isZero();
            assertThat(total(HistogramFiles.read(out), "/MC_Z/mass"))
                    .usingComparatorWithPrecision(1e-3)
                    .startsWith(1867.6901, 1162973.055, 170110.246);
        }
    }

    @Test
    void showerScalesSurviveInTodaysForm() throws IOException {
        Path converted = folder.resolve("a.lhe");
        Cli.run("convert", STORED.resolve("z.lhe"), converted);
        List<String> scales = Pattern.compile("pt_start_(\\d+=\"\\d\\d?\\.\\d{6})\\d*\"")
                .matcher(Files.readString(STORED.resolve("z.lhe")))
                .results()
                .map(scale -> "pt_clust_" + scale.group(1))
                .toList();
        assertThat(converted).content().containsSubsequence(scales).containsOnlyOnce("<generator");
    }

    @ParameterizedTest
    @ValueSource(strings = {"h.yoda", "h.aida"})
    void histogramsOpenAndMergeWithTheirNumbers(String name) {
        Path merged = folder.resolve("merged.yoda");
        assertThat(Cli.run("merge", STORED.resolve(name), "--out", merged).status())
                .isZero();
        for (Path file : List.of(STORED.resolve(name), merged)) {
            assertThat(Cli.run("inspect", file).out())
                    .contains("200, effective size 200", "244.24 +- 0.107 pb", "LADDER_MUR=0.5: 220.176 pb");
            assertThat(total(HistogramFiles.read(file), "/CDF_2009_I856131/d02-x01-y01"))
                    .containsExactly(
                            new double[] {122.120012099798, 74.566486776274, 116.187042235318, 160.749780523078},
                            within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z.root        | events: TTree, 3 entries     | 1867.69 +- 1.14 pb
            h.histos.root | CDF_2009_I856131: TDirectory | _XSEC[LADDER_MUR=2]: TGraphAsymmErrors
            z.heprep.gz   | 45, with 82 points           | Event/ForwardRung: 10
            z.heprep.zip  | 45, with 82 points           | Event/ForwardRung: 10
            exported      | 0.12018                      | momentum 1.0000, u valence 1.9995
            """)
    void otherFilesAreListedAsTheyWere(String name, String one, String other) {
        assertThat(Cli.run("inspect", STORED.resolve(name)).out())
                .contains(one, other)
                .endsWith(" sound\n");
    }

    @Test
    void theExportedSetGivesItsValues() {
        Path set = STORED.resolve("exported");
        assertThat(Double.valueOf(Cli.run("pdf", "eval", set, "--pid", 21, "--x", 0.01, "--q", 91.2)
                        .out()))
                .isCloseTo(8.051822811174997, within(1e-12));
        assertThat(Double.valueOf(
                        Cli.run("pdf", "eval", set, "--alpha-s", "--q", 91.2).out()))
                .isCloseTo(0.1201764722575322, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"z.yaml, 1624.85, 1857.01", "dis.yaml, 1558.32, 1455.16"})
    void resolvedCardsKeepTheirSettingsAndCrossSections(String name, double lo, double nlo) throws IOException {
        Path card = STORED.resolve(name);
        Path summary = folder.resolve("now.json");
        assertThat(Cli.run("xsec", card, "--summary", summary).status()).isZero();
        assertThat((Double) Summaries.read(summary).get("lo_pb")).isCloseTo(lo, withinPercentage(0.001));
        assertThat((Double) Summaries.read(summary).get("nlo_pb")).isCloseTo(nlo, withinPercentage(0.001));
        assertThat(Cli.run("generate", card, "--summary", summary).status()).isZero();
        Map<String, Object> now = Summaries.read(summary);
        assertThat(now).containsEntry("events", 3);
        assertThat(now.keySet())
                .containsAll(Summaries.read(STORED.resolve("z.json")).keySet());
        assertThat(now.get("card").toString().lines()).containsAll(Files.readAllLines(card));
    }

    @Test
    void everyCommandAndOptionIsStillAccepted() throws IOException {
        assertThat(Files.readAllLines(STORED.resolve("command-lines.txt")))
                .hasSizeGreaterThan(20)
                .allSatisfy(line -> assertThat(
                                Main.everyCommand().parseArgs(line.split(" ")).errors())
                        .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "electroweak.alpha",
                "electroweak.sin2-theta-w",
                "ladder.alpha-s",
                "ladder.q0",
                "outputs",
                "plots"
            })
    void theSettingsThatNoStoredCardHasAreStillKnown(String key) {
        assertThat(Processes.CATALOGUE.settings())
                .anyMatch(setting -> setting.key().equals(key));
    }

    private static double[] total(HistogramSet set, String path) {
        return ((Binned) set.find(path).orElseThrow().content()).total(0, true);
    }
}
