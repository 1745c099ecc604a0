package org.laddermc.cli.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.cli.Summaries;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;

/** The normalisation of our own weighted events, and of their variations, in every output. */
class WeightedRunTest {
    @TempDir
    Path folder;

    @Test
    void aBiasedTailAgreesWithAnUnbiasedOneAtAnySeed() throws IOException {
        Coordinate expected = tail(generate("u", "events: 60000"));
        for (int seed : new int[] {4, 5}) {
            HistogramSet set = generate("b", "events: 6000\nbias: {boson-pt: 6}\nseed: " + seed);
            Coordinate found = tail(set);
            assertThat(found.plus()).isLessThan(0.04 * found.value());
            assertThat(found.value())
                    .isCloseTo(expected.value(), within(3.5 * Math.hypot(found.plus(), expected.plus())));
        }
    }

    @Test
    void eachBiasedEventStandsForItsWeightOverTheirNumberInEveryFormatAndAfterMerging() throws IOException {
        String card = "events: 600\nbias: {boson-pt: 6}\nvariations: {scales: true}";
        HistogramSet direct = generate("b", card, "--out", file("b.lhe"), "--out", file("b.hepmc"));
        generate("1", card, "--shard", "1/2");
        generate("2", card, "--shard", "2/2");
        Cli.run("merge", file("1.yoda"), file("2.yoda"), "--out", file("merged.yoda"));
        Cli.run("analyse", file("b.lhe"), "-a", "MC_Z", "--out", file("lhe.yoda"));
        Cli.run("analyse", file("b.hepmc"), "-a", "MC_Z", "--out", file("hepmc.yoda"));
        Files.writeString(file("foreign.lhe"), Files.readString(file("b.lhe")).replace("laddermc-card", "notes"));
        Cli.run("analyse", file("foreign.lhe"), "-a", "MC_Z", "--out", file("foreign.yoda"));
        for (String name : List.of("b", "merged", "lhe", "hepmc", "foreign")) {
            HistogramSet set = HistogramFiles.read(file(name + ".yoda"));
            for (int stream : new int[] {0, 3}) {
                double sum = sums(direct, "/RAW/MC_Z/mass").integral(stream, true);
                assertThat(sums(set, "/MC_Z/mass").integral(stream, true))
                        .as(name)
                        .isCloseTo(sum / 600, withinPercentage(1e-6));
            }
        }
    }

    @Test
    void theLastHepMcEventHasTheSummarysCrossSectionsOnAnyNumberOfThreads() throws IOException {
        String card = "events: 2500\nvariations: {scales: true, ladder: true}";
        generate("a", card, "--out", file("1.hepmc"), "--threads", 1);
        generate("a", card, "--out", file("3.hepmc"), "--threads", 3, "--summary", file("s.json"));
        assertThat(file("3.hepmc")).hasSameBinaryContentAs(file("1.hepmc"));
        List<String> lines = Files.readAllLines(file("1.hepmc")).stream()
                .filter(line -> line.startsWith("A 0 GenCrossSection"))
                .toList();
        List<?> values = List.copyOf(((Map<?, ?>) Summaries.read(file("s.json")).get("variations_pb")).values());
        String[] first = lines.get(0).split(" ");
        String[] last = lines.get(2499).split(" ");
        assertThat(values).hasSize(8);
        for (int i = 0; i < values.size(); i++) {
            double value = (Double) values.get(i);
            assertThat(Double.valueOf(last[7 + 2 * i])).isCloseTo(value, withinPercentage(1e-9));
            assertThat(Double.valueOf(first[7 + 2 * i]))
                    .isCloseTo(value, within(4 * Double.parseDouble(first[8 + 2 * i])));
        }
    }

    @Test
    void eventsWithOneEmissionDrawACaution() throws IOException {
        String caution = "only their hardest emission";
        HistogramSet set = generate("h", "events: 20\nemissions: hardest", "--out", file("h.lhe"));
        assertThat(set.annotation(HistogramSet.WARNING)).contains(caution);
        assertThat(Cli.run("analyse", file("h.lhe"), "-a", "MC_Z").err()).contains(caution);
        assertThat(file("h.lhe")).content().doesNotContain("<scales");
    }

    private HistogramSet generate(String name, String settings, Object... options) throws IOException {
        Path card = Files.writeString(file("z.yaml"), "process: z\n" + settings + "\n");
        Cli result =
                Cli.run(Stream.concat(Stream.of("generate", card, "--out", file(name + ".yoda")), Stream.of(options))
                        .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return HistogramFiles.read(file(name + ".yoda"));
    }

    /** Returns the cross section above 60 GeV. */
    private static Coordinate tail(HistogramSet set) {
        Binned pt = sums(set, "/MC_Z/pt_wide");
        double sum = 0;
        double squares = 0;
        for (int cell = pt.axes().get(0).find(60); cell < pt.cells(); cell++) {
            sum += pt.sumW(cell, 0);
            squares += pt.sumW2(cell, 0);
        }
        return Coordinate.of(sum, Math.sqrt(squares));
    }

    private static Binned sums(HistogramSet set, String path) {
        return (Binned) set.find(path).orElseThrow().content();
    }

    private Path file(String name) {
        return folder.resolve(name);
    }
}
