package org.laddermc.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.testing.Needs;

/** The HepMC3 library and its LHEF.h must read our files without a complaint, and return our numbers. */
class ForeignReadersTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void compile() throws Exception {
        Needs.require(Files.exists(Path.of("/usr/include/HepMC3/LHEF.h")), "the HepMC3 library and g++");
        Path source =
                Path.of(ForeignReadersTest.class.getResource("/read-events.cc").toURI());
        run("g++", "-w", source, "-o", folder.resolve("read"), "-lHepMC3");
    }

    @Test
    void lesHouchesFilesGiveOurNumbersToTwelveDigits() throws Exception {
        for (Samples sample : List.of(Samples.Z, Samples.DIS)) {
            compare(sample.write(folder.resolve("a.lhe")), expected(sample, false), 5.1e-12);
        }
    }

    @Test
    void hepMcFilesGiveOurNumbersExactly() throws Exception {
        for (Samples sample : List.of(Samples.Z, Samples.DIS)) {
            compare(sample.write(folder.resolve("a.hepmc")), expected(sample, true), 0);
        }
    }

    @Test
    void convertedFilesAreReadToo() throws Exception {
        for (String name : List.of("lhe/madgraph358_jj.lhe.gz", "hepmc/v2_pythia8_minbias.hepmc.gz")) {
            Path file = folder.resolve("b.hepmc");
            assertThat(Cli.run("convert", Needs.data("formats/" + name), file).status())
                    .isZero();
            List<String> read = run(folder.resolve("read"), file);
            List<String> ours = expected(Samples.read(file), true);
            assertThat(read).hasSameSizeAs(ours);
            assertThat(read.stream().map(line -> line.split(" ").length).toList())
                    .isEqualTo(ours.stream().map(line -> line.split(" ").length).toList());
        }
    }

    private static List<String> expected(Samples sample, boolean hepMc) {
        List<String> lines = new ArrayList<>();
        sample.run().weightNames().stream().skip(hepMc ? 0 : 1).forEach(name -> lines.add("name " + name));
        sample.run().tools().stream().limit(hepMc ? 9 : 1).forEach(tool -> lines.add("tool " + tool.name()));
        for (Event event : sample.events()) {
            Scattering scattering = event.scattering();
            lines.add(line(
                    Samples.weights(event).stream(),
                    "event",
                    sample.crossSection().value(),
                    sample.crossSection().error(),
                    scattering.scale(),
                    scattering.alphaS()));
            Scattering.Partons partons = scattering.partons();
            if (hepMc && partons != null) {
                lines.add(line(Stream.of(), "partons", partons.id2(), partons.x2(), partons.xf2()));
            }
            for (Particle particle : hepMc ? event.particles() : event.hardProcess()) {
                FourVector p = particle.momentum();
                lines.add(line(
                        particle.parents().stream().map(parent -> parent + 1),
                        "particle " + particle.id() + " " + particle.status(),
                        particle.colour() + " " + particle.antiColour(),
                        p.px() + " " + p.py() + " " + p.pz() + " " + p.e() + " " + particle.mass()));
            }
        }
        return lines;
    }

    private static String line(Stream<?> tail, Object... head) {
        return Stream.concat(Stream.of(head), tail).map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static void compare(Path file, List<String> ours, double tolerance) throws Exception {
        List<String> theirs = run(folder.resolve("read"), file);
        for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
            String[] wanted = ours.get(i).split(" ");
            String[] found = theirs.get(i).split(" ");
            assertThat(found).hasSameSizeAs(wanted).startsWith(wanted[0]);
            if (wanted[0].equals("name") || wanted[0].equals("tool")) {
                assertThat(found).isEqualTo(wanted);
                continue;
            }
            for (int word = 1; word < wanted.length; word++) {
                double value = Double.parseDouble(wanted[word]);
                assertThat(Double.parseDouble(found[word]))
                        .as(ours.get(i))
                        .isCloseTo(value, within(tolerance * Math.abs(value)));
            }
        }
        assertThat(theirs).hasSameSizeAs(ours);
    }

    private static List<String> run(Object... command) throws Exception {
        Path output = folder.resolve("output.txt");
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertThat(process.waitFor()).as(() -> contentOf(output.toFile())).isZero();
        return Files.readAllLines(output);
    }
}
