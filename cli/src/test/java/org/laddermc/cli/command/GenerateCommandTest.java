package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.cli.Cli;
import org.laddermc.cli.Summaries;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.testing.Needs;

class GenerateCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeCard() throws IOException {
        Files.writeString(folder.resolve("z.yaml"), """
                process: z
                events: 2500
                mass: [66, 116]
                outputs: ['@z.lhe', '@z.yoda']
                """.replace("@", folder + "/"));
    }

    /** Runs on the card. In the arguments and in what is printed, {@code @} stands for the test's folder. */
    private Cli generate(String arguments) {
        Cli result = Cli.run(Stream.of(("generate @z.yaml " + arguments).split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
        return new Cli(
                result.status(),
                result.out().replace(folder + "/", "@"),
                result.err().replace(folder + "/", "@"));
    }

    private List<String> matches(String file, String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(folder.resolve(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private List<String> events(String file) throws IOException {
        return matches(file, "(?s)<event>(.*?)</event>");
    }

    private double sum(String file, String regex) throws IOException {
        return matches(file, regex).stream().mapToDouble(Double::parseDouble).sum();
    }

    @Test
    void makesTheCardsOutputsAndSummarisesThem() throws IOException {
        Cli result = generate("--summary @s.json --plots @plots");
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).matches("""
                process           z with beams \\[p, p] at \\[6500, 6500] GeV
                pdf               builtin
                events            2500, unweighted
                cross section     1[89]\\d\\d\\.?\\d* \\+- [\\d.]+ pb at NLO
                negative weights  0% of the sum of \\|w\\|
                bound violations  0 in \\d+ trials
                speed             \\d+ events/s over [\\d.]+ s
                wrote             @z.lhe
                wrote             @z.yoda
                wrote             @plots/index.html
                for Pythia, see   .*samples/pythia/drell-yan-mpi.cmnd
                for Herwig, see   .*samples/herwig/LadderMC.in
                """);
        Map<String, Object> summary = Summaries.read(folder.resolve("s.json"));
        assertThat(summary).containsEntry("events", 2500).containsEntry("negative_weight_share", 0.0);
        assertThat(events("z.lhe")).hasSize(2500).doesNotHaveDuplicates();
        double meanWeight = sum("z.lhe", "<event>\\s+\\d+\\s+\\d+\\s+(\\S+)") / 2500;
        assertThat((double) summary.get("cross_section_pb")).isCloseTo(meanWeight, withinPercentage(1e-4));
        assertThat(folder.resolve("z.yoda")).content().contains("/MC_Z/");
        assertThat(folder.resolve("plots/index.html")).isNotEmptyFile();
    }

    @Test
    void theBytesDependOnNeitherThreadsNorNamesAndTheRecordedCardRepeatsThem() throws IOException {
        generate("--threads 1 --out @a.lhe.gz --out @a.hepmc.zst --out @a.root --out @a.aida --summary @s.json");
        Files.writeString(folder.resolve("z.yaml"), (String)
                Summaries.read(folder.resolve("s.json")).get("card"));
        generate("--threads 3 --out @b.lhe.gz --out @b.hepmc.zst --out @b.aida");
        for (String ending : List.of(".lhe.gz", ".hepmc.zst", ".aida")) {
            assertThat(folder.resolve("b" + ending)).hasSameBinaryContentAs(folder.resolve("a" + ending));
        }
        assertThat(folder.resolve("z.lhe")).doesNotExist();
    }

    @Test
    void aRootFileHoldsEventsUnlessItsNameAsksForHistograms() {
        assertThat(generate("--out @z.root --out @z.histos.root --out @z.yoda").status())
                .isZero();
        assertThat(Cli.run("inspect", folder.resolve("z.root")).out())
                .contains("2500")
                .doesNotContain("MC_Z");
        Path converted = folder.resolve("converted.histos.root");
        assertThat(Cli.run("convert", folder.resolve("z.yoda"), converted).status())
                .isZero();
        assertThat(Cli.run("inspect", converted).out()).contains("MC_Z");
        assertThat(folder.resolve("z.histos.root")).hasSameBinaryContentAs(converted);
    }

    @Test
    void shardsHoldTheWholeRunAndTheirHistogramsMergeToIts() throws IOException {
        generate("");
        List<String> joined = new ArrayList<>();
        for (int k = 1; k <= 3; k++) {
            assertThat(generate("--shard " + k + "/3").out()).contains("events            83", "@z-" + k + "of3.lhe");
            joined.addAll(events("z-" + k + "of3.lhe"));
        }
        assertThat(joined).isEqualTo(events("z.lhe"));
        Cli merge = Cli.run(
                "merge",
                folder.resolve("z-1of3.yoda"),
                folder.resolve("z-2of3.yoda"),
                folder.resolve("z-3of3.yoda"),
                "--out",
                folder.resolve("merged.yoda"));
        assertThat(merge.status()).as(merge.err()).isZero();
        // A sum that cancels to zero keeps the rounding of its terms.
        assertThat(HistogramFiles.read(folder.resolve("merged.yoda")).results())
                .hasSizeGreaterThan(5)
                .usingRecursiveComparison()
                .withEqualsForType(
                        (a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-10 * Math.max(1, Math.abs(a)), Double.class)
                .isEqualTo(HistogramFiles.read(folder.resolve("z.yoda")).results());
    }

    @Test
    @SuppressWarnings("unchecked")
    void theSummaryGivesEachVariationAsTheFileHasIt() throws IOException {
        Cli result = generate("--set variations.scales=true --set unweighted=no --out @v.lhe --summary @s.json");
        Map<String, Object> summary = Summaries.read(folder.resolve("s.json"));
        Map<String, Double> varied = (Map<String, Double>) summary.get("variations_pb");
        double total = (double) summary.get("cross_section_pb");
        assertThat(varied).hasSize(6);
        assertThat(result.out()).contains(varied.keySet()).contains("from scales", "weighted, as good as");
        double nominal = sum("v.lhe", "<event>\\s+\\d+\\s+\\d+\\s+(\\S+)");
        for (String name : varied.keySet()) {
            String id = matches("v.lhe", "<weight id=.([^'\"]+).[^>]*>\\s*" + Pattern.quote(name))
                    .get(0);
            double ratio = sum("v.lhe", "<wgt id='" + Pattern.quote(id) + "'> (\\S+)") / nominal;
            assertThat(varied.get(name)).isCloseTo(total * ratio, withinPercentage(1e-4));
        }
        Map<String, Object> scales = ((List<Map<String, Object>>) summary.get("uncertainties")).get(0);
        assertThat(scales.get("plus_pb")).isEqualTo(Collections.max(varied.values()) - total);
    }

    @Test
    void aLongListOfVariationsIsWholeOnlyInTheSummaryFile() throws IOException {
        Cli result = generate("--set pdf=" + Needs.data("pdf/CT10nlo") + " --set variations.pdf-members=true"
                + " --events 100 --set precision=0.1 --out @v.lhe --summary @s.json");
        assertThat(result.out())
                .contains("=11006\n", "... 40 more, which --summary FILE.json lists\n", "=11047\n", "=11052\n")
                .doesNotContain("=11007", "=11046");
        assertThat((Map<?, ?>) Summaries.read(folder.resolve("s.json")).get("variations_pb"))
                .hasSize(52);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --set evnts=5 | --set evnts: no such setting; did you mean events?
            --events 0 | --events: expected a whole number from 1 to 1000000000000, but found '0'
            --threads 0 | --threads: expected a whole number from 1 to 1024, but found 0
            --shard 0/4 | --shard: expected K/N with K from 1 to N, but found '0/4'
            --shard 1/4 --events 3 | 3 events cannot be split into 4 shards
            --evens 5 | unknown option '--evens'; did you mean --events? (see 'laddermc generate --help')
            --set process=tt | --set process: 'tt' is not one of
            --set energies=20,20 | @z.yaml:3: mass:
            --set cuts.lepton-pt=7000 | @z.yaml: cuts: none of
            --set pdf=NoSuchSet | --set pdf:
            --analysis MC_Q | --analysis: there is no analysis 'MC_Q'
            --out @z.lhe --out @z.txt | @z.txt: the name must end in
            --out @z.lhe --out @no/z.yoda | @no/z.yoda: cannot write: there is no folder
            --out @z.lhe --out @./z.lhe | @./z.lhe: two outputs would go to the same place
            --out @z.lhe --out @z.root.gz | @z.root.gz: this format compresses its own contents
            --out @z.lhe --out @z.histos.root.gz | @z.histos.root.gz: this format compresses its own contents
            --summary @z.yaml | @z.yaml: an output would replace this input
            --plots @z.yaml/p | @z.yaml/p: cannot write: @z.yaml is not a folder that can be written
            """)
    void badInputGetsOneLineAndChangesNoFile(String arguments, String message) throws IOException {
        assertRefused(arguments, message);
    }

    @Test
    void aFullDiskLeavesTheOtherOutputsAsTheyWere() throws IOException {
        Needs.require(Files.exists(Path.of("/dev/full")), "the device /dev/full");
        assertRefused("--out @z.lhe --out /dev/full", "/dev/full: cannot write: no space left on device");
    }

    private void assertRefused(String arguments, String message) throws IOException {
        Files.writeString(folder.resolve("z.lhe"), "older");
        Cli result = generate(arguments);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("laddermc: " + message).hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("z.yaml", "z.lhe");
        assertThat(folder.resolve("z.lhe")).hasContent("older");
    }
}
