package org.laddermc.cli.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.analysis.card.Definition;
import org.laddermc.cli.Cli;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.run.card.CardInput;

class CardHistogramsTest {
    private static final String W = """
            process: w
            events: 600
            precision: 0.1
            variations: {scales: true}
            analyses: [MC_W, MC_JETS]
            histograms:
              mT: {of: mt, bins: {n: 60, from: 0, to: 120}}
              theta: {of: cos_theta, bins: {n: 20, from: -1, to: 1}}
              jet:
                of: abs(jet1.y)
                bins: {n: 10, from: 0, to: 5}
            """;

    @TempDir
    Path folder;

    @Test
    void theyEqualThoseOfJavaInEveryWeightAlsoFromAFileAndFromShards() throws IOException {
        Path card = Files.writeString(folder.resolve("w.yaml"), W);
        Path events = folder.resolve("w.hepmc");
        HistogramSet whole = histograms("whole", "generate", card, "--out", events);
        HistogramSet read = histograms("read", "analyse", events, "--card", card);
        histograms("one", "generate", card, "--shard=1/2");
        histograms("two", "generate", card, "--shard=2/2");
        HistogramSet merged = histograms("merged", "merge", folder.resolve("one.yoda"), folder.resolve("two.yoda"));

        assertThat(whole.weightNames()).hasSize(7);
        for (HistogramSet set : List.of(whole, read, merged)) {
            assertSame(set, "/CARD/mT", whole, "/MC_W/mt");
            assertSame(set, "/CARD/theta", whole, "/MC_W/cos_theta");
            assertSame(set, "/CARD/jet", whole, "/MC_JETS/jet1_y");
        }
        histograms("other", "generate", card, "--shard=2/2", "--set=histograms.mt.of=met");
        assertThat(Cli.run(
                                "merge",
                                folder.resolve("one.yoda"),
                                folder.resolve("other.yoda"),
                                "--out",
                                folder.resolve("no.yoda"))
                        .err())
                .contains("/CARD/mT is 'met', but in ");
    }

    @Test
    void theVariablesOfDisEqualThoseOfJava() throws IOException {
        Path card = Files.writeString(folder.resolve("dis.yaml"), """
                process: dis-nc
                events: 300
                precision: 0.1
                analyses: [MC_DIS]
                histograms:
                  x: {of: x, bins: {n: 25, from: 1e-5, to: 1, log: true}}
                  q2: {of: q2, bins: {n: 25, from: 1, to: 1e5, log: true}}
                  y: {of: y, bins: {n: 20, from: 0, to: 1}}
                """);
        HistogramSet set = histograms("dis", "generate", card);
        List.of("x", "q2", "y").forEach(name -> assertSame(set, "/CARD/" + name, set, "/MC_DIS/" + name));
    }

    @Test
    void theResolvedCardHasTheSameHistograms() throws IOException {
        CardInput input = CardOptions.read(
                Files.writeString(folder.resolve("w.yaml"), W),
                List.of(
                        "histograms.mt.title=it's: {#1}, \"$m_T$\"",
                        "histograms.jet=",
                        "histograms.mt.where=dphi(lepton, missing) > 2"));
        String resolved = input.card().toYaml();
        CardInput again = CardOptions.read(Files.writeString(folder.resolve("again.yaml"), resolved), List.of());
        assertThat(again.histograms()).extracting(Definition::name).containsExactly("mT", "theta");
        assertThat(again.histograms().get(0).annotations())
                .containsEntry("Title", "it's: {#1}, \"$m_T$\"")
                .isEqualTo(input.histograms().get(0).annotations());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "jet1.y | jet1.why | 10: histograms.jet.of: this momentum has no property 'why'; did you mean y?",
                "n: 10, | n: 2.5, | 11: histograms.jet.bins.n: expected a whole number",
                "{n: 10, from: 0, to: 5} | [10, 0, 5] | 11: histograms.jet.bins: bin edges must rise, "
                        + "but 0.0 follows 10.0; a count with",
                "of: mt, | of: mt, were: 1, | 7: histograms.mT.were: no such setting; did you mean where?",
                "theta: | MT: | 8: histograms.MT: is given twice",
                "of: mt, | of: dr(jet1, jet2), | 7: histograms.mT: a comma ends the text before 'jet2)'"
            })
    void aMistakeNamesItsLine(String right, String wrong, String message) throws IOException {
        Path card = Files.writeString(folder.resolve("w.yaml"), W.replace(right, wrong));
        Cli result = Cli.run("generate", card, "--out", folder.resolve("w.yoda"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(card + ":" + message);
    }

    @Test
    void oneCommandListsTheQuantities() {
        assertThat(Cli.run("quantities").out())
                .contains("  higgs  ", "  .bare  ", "  jet1 ... jet6  ", "  q2  ", "atan2");
    }

    private HistogramSet histograms(String name, Object... arguments) {
        Path file = folder.resolve(name + ".yoda");
        Cli result = Cli.run(
                Stream.concat(Stream.of(arguments), Stream.of("--out", file)).toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return HistogramFiles.read(file);
    }

    private static void assertSame(HistogramSet set, String path, HistogramSet reference, String referencePath) {
        for (int stream = 0; stream < reference.weightNames().size(); stream++) {
            double[] expected = values(reference, referencePath, stream);
            double largest = Arrays.stream(expected).max().orElseThrow();
            assertThat(largest).isPositive();
            assertThat(values(set, path, stream)).containsExactly(expected, within(1e-9 * largest));
        }
    }

    private static double[] values(HistogramSet set, String path, int stream) {
        return set.find(path).orElseThrow().content().points(stream).stream()
                .mapToDouble(point -> point.measured().value())
                .toArray();
    }
}
