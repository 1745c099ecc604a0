package org.laddermc.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.event.Event;
import org.laddermc.event.files.LesHouchesRun.Subprocess;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;

class EventMergerTest {
    private static final String HEAD = """
            <LesHouchesEvents version="3.0">
            <header>
            %s
            </header>
            <init>
            2212 2212 %s 0 0 10800 10800 %d 1
            %s 0.01 1 %d
            </init>
            """;
    private static final String EVENT = """
            <event%s>
            4 %d %s 91 0.0075 0.118
            2 -1 0 0 501 0 0 0 %4$s %4$s 0 0 9
            -2 -1 0 0 0 501 0 0 -%4$s %4$s 0 0 9
            11 1 1 2 0 0 %4$s 0 0 %4$s 0 0 9
            -11 1 1 2 0 0 -%4$s 0 0 %4$s 0 0 9
            </event>
            """;

    @TempDir
    Path folder;

    private int energy = 10;

    @Test
    void theShardsOfARunGiveThatRun() throws IOException {
        generate("whole");
        generate("one", "--shard=1/2");
        generate("two", "--shard=2/2");

        Cli result =
                Cli.run("merge", file("one.lhe"), file("two.lhe"), "--out", file("all.lhe"), "--out", file("all.root"));
        assertThat(result.out()).startsWith("Merged 2 runs: 60 events, ");
        assertThat(result.err()).isEmpty();
        assertSame("all.lhe", "whole.lhe");
        assertThat(Cli.run("inspect", file("all.root")).out()).contains("60 entries");

        merge("all.hepmc", "one.hepmc", "two.hepmc");
        assertSame("all.hepmc", "whole.hepmc");

        assertThat(merge("no.lhe", "whole.lhe", "two.lhe").err()).contains("would count twice");
        assertThat(merge("part.lhe", "two.hepmc").err()).contains("shard 1/2 is missing");
        assertThat(merge("again.lhe", "one.lhe", "part.lhe").err()).isEmpty();
        assertThat(merge("no.lhe", "part.lhe", "whole.lhe").err()).contains("shard 2/2 of 60 events");
        assertThat(file("no.lhe")).doesNotExist();
    }

    @Test
    void addedRunsGiveTheHistogramsOfTheirSumInEveryWeight() throws IOException {
        generate("low", "--set=mass=66,116");
        generate("high", "--set=mass=116,500", "--set=bias.mass=4", "--events=25");
        assertThat(merge("no.lhe", "low.hepmc", "high.hepmc").err()).contains("use --add");
        assertThat(Cli.run("merge", "--add", file("low.hepmc"), file("high.hepmc"), "--out", file("sum.hepmc"))
                        .status())
                .isZero();
        Cli.run("merge", "--add", file("low.yoda"), file("high.yoda"), "--out", file("expected.yoda"));
        Cli.run("analyse", file("sum.hepmc"), "--analysis", "MC_Z", "--out", file("sum.yoda"));

        HistogramSet expected = HistogramFiles.read(file("expected.yoda"));
        HistogramSet found = HistogramFiles.read(file("sum.yoda"));
        assertThat(found.totals().orElseThrow().crossSection())
                .isEqualTo(expected.totals().orElseThrow().crossSection());
        for (int stream = 0; stream < 7; stream++) {
            assertThat(masses(found, stream)).containsExactly(masses(expected, stream), within(1e-9));
        }
        assertThat(Cli.run("merge", "--add", file("sum.hepmc"), file("high.lhe"), "--out", file("no.lhe"))
                        .err())
                .contains("overlaps");
    }

    @Test
    void weightsOfOneUnitStayAndRunsCountByTheirEvents() throws IOException {
        write("a.lhe", "", 3, 100, 1, "", 1, 1, 1);
        write("b.lhe", "", 3, 100.4, 1, "", 1);
        merge("all.lhe", "a.lhe", "b.lhe");
        Samples all = Samples.read(file("all.lhe"));
        assertThat(all.events()).extracting(Event::weight).containsExactly(1.0, 1.0, 1.0, 1.0);
        assertThat(all.crossSection().value()).isCloseTo(100.1, within(1e-12));
        assertThat(all.run().lesHouches().weightStrategy()).isEqualTo(3);
    }

    @Test
    void otherWeightsComeToAverageToTheCrossSection() throws IOException {
        write("sum.lhe", "sum = event_norm", 3, 100, 1, "", 75, 25);
        write("sum2.lhe", "sum = event_norm", 3, 100, 1, "", 50, 50);
        write("trials.lhe", "", -4, 20, 2, " trials='5'", 300, -100);
        merge("all.lhe", "sum.lhe", "sum2.lhe");
        assertThat(Samples.read(file("all.lhe")).events())
                .extracting(Event::weight)
                .containsExactly(150.0, 50.0, 100.0, 100.0);
        assertThat(file("all.lhe")).content().contains("average = event_norm", " -4 1\n100.0 ");

        Cli.run("merge", "--add", file("sum.lhe"), file("trials.lhe"), "--out", file("added.lhe"));
        Samples added = Samples.read(file("added.lhe"));
        assertThat(added.events()).extracting(Event::weight).containsExactly(300.0, 100.0, 120.0, -40.0);
        assertThat(added.run().lesHouches().subprocesses())
                .extracting(one -> Math.round(one.crossSection().value()), Subprocess::maxWeight, Subprocess::id)
                .containsExactly(tuple(100L, 300.0, 1), tuple(20L, 120.0, 2));
        assertThat(file("added.lhe")).content().doesNotContain("trials");
    }

    @Test
    void whatCannotBeJoinedLeavesTheOldFile() throws IOException {
        write("a.lhe", "", 3, 100, 1, "", 1, 1);
        String other = Files.readString(write("b.lhe", "", 3, 100, 1, "", 1, 1));
        Files.writeString(file("cut.lhe"), other.substring(0, other.length() - 60));
        Files.writeString(file("boosted.lhe"), other.replace("6500 6500", "3250 13000"));
        Files.writeString(file("weights.lhe"), other.replace("</event>", "<wgt id='up'>2</wgt>\n</event>"));
        write("larger.lhe", "", 3, 150, 1, "", 1, 1);
        Files.writeString(file("old.lhe"), "old");

        Map.of(
                        "cut.lhe",
                        "cut.lhe:",
                        "boosted.lhe",
                        "has one pair",
                        "weights.lhe",
                        "has the weight up",
                        "larger.lhe",
                        "its cross section, 150 pb",
                        "a.lhe",
                        "count twice")
                .forEach((second, message) -> {
                    Cli result = merge("old.lhe", "a.lhe", second);
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.err()).contains(message);
                });
        assertThat(merge("a.lhe", "a.lhe", "b.lhe").err()).contains("would replace this input");
        assertThat(merge("a.yoda", "a.lhe", "b.lhe").err()).contains("laddermc analyse");
        assertThat(file("old.lhe")).hasContent("old");
    }

    private void assertSame(String name, String reference) {
        Samples found = Samples.read(file(name));
        Samples expected = Samples.read(file(reference));
        assertThat(found.run().card()).isEqualTo(expected.run().card());
        assertThat(found.crossSection()).isEqualTo(expected.crossSection());
        assertThat(found.events())
                .extracting(Event::number, Event::particles, Samples::weights)
                .isEqualTo(expected.events().stream()
                        .map(one -> tuple(one.number(), one.particles(), Samples.weights(one)))
                        .toList());
    }

    private Path write(
            String name,
            String header,
            int strategy,
            double crossSection,
            int process,
            String attributes,
            double... weights)
            throws IOException {
        StringBuilder text = new StringBuilder(
                String.format(Locale.ROOT, HEAD, header, "6500 6500", strategy, crossSection, process));
        for (double weight : weights) {
            text.append(String.format(Locale.ROOT, EVENT, attributes, process, weight, ++energy));
        }
        return Files.writeString(file(name), text + "</LesHouchesEvents>\n");
    }

    private void generate(String name, String... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of(
                "generate",
                Files.writeString(
                        file("z.yaml"), "process: z\nevents: 60\nprecision: 0.1\nvariations: {scales: true}\n")));
        words.addAll(List.of(options));
        List.of(".lhe", ".hepmc", ".yoda").forEach(ending -> words.add("--out=" + file(name + ending)));
        assertThat(Cli.run(words.toArray()).status()).isZero();
    }

    private Cli merge(String out, String... inputs) {
        return Cli.run(Stream.concat(
                        Stream.of("merge", "--out", file(out)),
                        Stream.of(inputs).map(this::file))
                .toArray());
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private static double[] masses(HistogramSet set, int stream) {
        return set.find("/MC_Z/mass_wide").orElseThrow().content().points(stream).stream()
                .mapToDouble(point -> point.measured().value())
                .toArray();
    }
}
