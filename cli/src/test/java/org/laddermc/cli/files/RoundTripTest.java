package org.laddermc.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.cli.Cli;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.checks.Soundness;
import org.laddermc.testing.Needs;

class RoundTripTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.lhe", "a.lhe.gz", "a.hepmc", "a.hepmc.zst"})
    void generatedEventsComeBackSound(String name) {
        for (Samples sample : List.of(Samples.Z, Samples.DIS)) {
            Samples back = Samples.read(sample.write(folder.resolve(name)));
            assertThat(back.run())
                    .usingRecursiveComparison()
                    .ignoringFields("lesHouches")
                    .isEqualTo(sample.run());
            assertThat(back.events())
                    .hasSize(200)
                    .flatMap(event -> Soundness.problems(event, 1e-9))
                    .isEmpty();
            for (int i = 0; i < 200; i += 20) {
                Event event = back.events().get(i);
                Event original = sample.events().get(i);
                assertThat(List.of(event.scattering(), event.hardProcess(), Samples.weights(event)))
                        .usingRecursiveComparison()
                        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9 * (1 + Math.abs(b)), Double.class)
                        .isEqualTo(List.of(original.scattering(), original.hardProcess(), Samples.weights(original)));
            }
        }
    }

    @Test
    void ourLesHouchesFilesPassThroughHepMcUnchanged() throws IOException {
        Path original = Samples.Z.write(folder.resolve("z.lhe"));
        Path back = convert(convert(original, "b.hepmc"), "c.lhe");
        assertThat(words(back)).isEqualTo(words(original));
    }

    @Test
    void everyOtherLesHouchesFilePassesThroughHepMcUnchanged() throws IOException {
        try (Stream<Path> files = Files.list(Needs.data("formats/lhe"))) {
            for (Path file :
                    files.filter(path -> !path.toString().contains("fxfx")).toList()) {
                Samples original = Samples.read(file);
                Samples back = Samples.read(convert(convert(file, "b.hepmc"), "c.lhe"));
                assertThat(back.run().lesHouches().header())
                        .startsWith(original.run().lesHouches().header());
                assertThat(back.run())
                        .usingRecursiveComparison()
                        .ignoringFields("lesHouches.header")
                        .isEqualTo(original.run());
                assertThat(back.crossSection()).isEqualTo(original.crossSection());
                assertThat(records(back)).as(file.toString()).isEqualTo(records(original));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"v2_herwig.hepmc.gz,3", "v2_sherpa_146weights.hepmc.gz,2", "v3_pythia8_eeH.hepmc3.gz,3"})
    void otherProgramsCollisionsKeepTheirFinalStateWeightsAndCrossSection(String name, int strategy) {
        Path file = Needs.data("formats/hepmc/" + name);
        Samples original = Samples.read(file);
        for (String output : List.of("b.hepmc", "b.lhe")) {
            Samples back = Samples.read(convert(file, output));
            assertThat(back.run().weightNames())
                    .zipSatisfy(
                            original.run().weightNames(),
                            (found, given) -> assertThat(found).isIn(given, given.strip()));
            assertThat(back.crossSection()).isEqualTo(original.crossSection());
            assertThat(finalStates(back)).isEqualTo(finalStates(original));
            assertThat(back.events())
                    .flatMap(event -> Soundness.problems(event, 1e-4))
                    .isEmpty();
        }
        assertThat(Math.abs(
                        Samples.read(folder.resolve("b.lhe")).run().lesHouches().weightStrategy()))
                .isEqualTo(strategy);
    }

    private Path convert(Path in, String out) {
        Cli result = Cli.run("convert", in, folder.resolve(out));
        assertThat(result.status()).as(result.err()).isZero();
        return folder.resolve(out);
    }

    private static List<?> records(Samples sample) {
        return sample.events().stream()
                .map(event -> List.of(
                        event.scattering(),
                        event.hardProcess(),
                        Samples.weights(event),
                        Arrays.toString(event.notes().links()),
                        event.notes().attributes(),
                        event.notes().trailer()))
                .toList();
    }

    private static List<?> finalStates(Samples sample) {
        return sample.events().stream()
                .map(event -> List.of(
                        Samples.weights(event),
                        event.particles().stream()
                                .filter(Particle::isFinal)
                                .map(particle -> particle.id() + " " + particle.momentum())
                                .sorted()
                                .toList()))
                .toList();
    }

    /** Returns a file's words, with each number as its value. */
    private static List<Object> words(Path file) throws IOException {
        return Stream.of(Files.readString(file).split("[\\s\"]+"))
                .map(word ->
                        word.matches("-?[0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]+)?") ? (Object) Double.valueOf(word) : word)
                .toList();
    }
}
