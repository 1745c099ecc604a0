package org.laddermc.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.analysis.Collider;
import org.laddermc.analysis.projection.DisEvent;
import org.laddermc.analysis.projection.DisKinematics;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.FinalState;
import org.laddermc.cli.Cli;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.run.outputs.EventFiles;
import org.laddermc.testing.Needs;

/** Nuclei, targets at rest, two PDF sets and several channels, from a card through the files to histograms. */
class BeamsInFilesTest {
    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    private void generate(String card, String... outputs) throws IOException {
        Files.writeString(file("card.yaml"), "{events: 200, precision: 0.1, " + card + "}");
        List<Object> words = new ArrayList<>(List.of("generate", file("card.yaml")));
        Stream.of(outputs).forEach(output -> words.addAll(List.of("--out", file(output))));
        succeed(words.toArray());
    }

    private static String succeed(Object... words) {
        Cli result = Cli.run(words);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    private List<EventView> events(String name) {
        List<EventView> events = new ArrayList<>();
        try (EventSource source = EventFiles.open(file(name))) {
            for (Event event = source.next(); event != null; event = source.next()) {
                events.add(new EventView(event));
            }
        }
        return events;
    }

    @ParameterizedTest
    @ValueSource(strings = {"d", "Fe56"})
    void aNucleusAtRestCountsPerNucleon(String target) throws IOException {
        String card = "process: dis-cc, beams: [numu, " + target + "], energies: [300, 0], analyses: [MC_DIS], ";
        generate(card + "q2: [10, .inf], x: [0.2, 0.3]", "a.hepmc", "a.yoda");
        generate(card + "q2: [50, .inf], seed: 2", "b.yoda");
        assertThat(Cli.run("merge", "--add", file("a.yoda"), file("b.yoda"), "--out", file("sum.yoda"))
                        .err())
                .contains("q2 from 50 up");
        succeed("convert", file("a.hepmc"), file("a.lhe"));

        for (String name : List.of("a.hepmc", "a.lhe")) {
            assertThat(succeed("inspect", file(name)))
                    .contains("sound")
                    .containsPattern("at 0.9389\\d+ GeV per nucleon");
            try (EventSource source = EventFiles.open(file(name))) {
                assertThat(Collider.of(source.run().beams()).energy()).isCloseTo(23.754, within(0.002));
            }
            assertThat(events(name)).hasSize(200).allSatisfy(event -> {
                DisEvent dis = event.get(new DisKinematics()).orElseThrow();
                assertThat(dis.x()).isBetween(0.199, 0.301);
                double energy = event.get(FinalState.ALL).stream()
                        .mapToDouble(particle -> particle.momentum().e())
                        .sum();
                assertThat(energy).as("without the spectators").isCloseTo(300.939, within(0.001));
            });
        }
    }

    @Test
    void eachBeamKeepsItsSet() throws IOException {
        Path first = Needs.data("pdf").resolve("CT10nlo");
        Path second = Files.createDirectory(file("short"));
        for (String member : List.of("_0000.dat", "_0001.dat", "_0002.dat")) {
            Files.copy(first.resolve("CT10nlo" + member), second.resolve("short" + member));
        }
        String info = Files.readString(first.resolve("CT10nlo.info"));
        Files.writeString(
                second.resolve("short.info"),
                info.replace("NumMembers: 53", "NumMembers: 3").replace("SetIndex: 11000", "SetIndex: 99000"));
        generate(
                "process: z, pdf: ['%s', '%s'], variations: {pdf-members: true}, analyses: [MC_XS]"
                        .formatted(first, second),
                "a.lhe",
                "a.hepmc",
                "a.yoda");
        succeed("convert", file("a.hepmc"), file("b.lhe"));
        succeed("convert", file("a.lhe"), file("b.hepmc"));

        for (String name : List.of("a", "b")) {
            assertThat(file(name + ".lhe"))
                    .content()
                    .contains(" 0 0 11000 99000 -4 ")
                    .containsPattern("11052 </weight>\n</weightgroup>\n<weightgroup name='PDF_variation_2'.*\n.*99001");
            assertThat(file(name + ".hepmc")).content().containsPattern("GenPdfInfo .* 11000 99000\n");
        }
        assertThat(file("a.yoda")).content().containsPattern("first=1 count=52; .* first=53 count=2");
    }

    @Test
    void samplesThatShareAChannelDoNotAdd() throws IOException {
        generate("process: w, lepton: [e, mu], analyses: [MC_XS], seed: 1", "both.yoda");
        generate("process: w+, lepton: mu, analyses: [MC_XS], seed: 2", "mu.yoda");
        generate("process: w+, lepton: tau, analyses: [MC_XS], seed: 3", "tau.yoda");

        Cli twice = Cli.run("merge", "--add", file("both.yoda"), file("mu.yoda"), "--out", file("sum.yoda"));
        assertThat(twice.status()).isEqualTo(2);
        assertThat(twice.err()).contains("process w+ with mass");
        succeed("merge", "--add", file("both.yoda"), file("tau.yoda"), "--out", file("sum.yoda"));
    }
}
