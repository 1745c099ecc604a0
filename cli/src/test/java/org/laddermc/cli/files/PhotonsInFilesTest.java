package org.laddermc.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.cli.Cli;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.run.outputs.EventFiles;
import org.laddermc.testing.Jsroot;

/** The events of {@code qed: true} in each format. */
class PhotonsInFilesTest {
    private static final int EVENTS = 200;

    @TempDir
    static Path folder;

    @BeforeAll
    static void generate() throws IOException {
        generate("born", false);
        generate("qed", true);
    }

    private static void generate(String name, boolean qed) throws IOException {
        Path stem = folder.resolve(name);
        Path card = Files.writeString(
                folder.resolve(name + ".yaml"),
                "process: z\norder: lo\nqed: %s\noutputs: ['%2$s.lhe', '%2$s.hepmc', '%2$s.root', '%2$s.heprep']"
                        .formatted(qed, stem));
        Cli run = Cli.run("generate", card, "--events", EVENTS);
        assertThat(run.status()).as(run.err()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"qed.lhe", "qed.hepmc"})
    void thePhotonsAreDaughtersOfTheBoson(String file) throws IOException {
        int photons = 0;
        try (EventSource source = EventFiles.open(folder.resolve(file))) {
            for (Event event = source.next(); event != null; event = source.next()) {
                List<Particle> all = event.particles();
                int boson = all.stream().map(Particle::id).toList().indexOf(Pdg.Z);
                FourVector rest = all.get(boson).momentum();
                for (Particle line : all) {
                    rest = line.parents().equals(List.of(boson)) ? rest.minus(line.momentum()) : rest;
                    photons += line.id() == Pdg.PHOTON ? 1 : 0;
                }
                assertThat(rest.p()).isLessThan(1e-7);
            }
        }
        assertThat(photons).isGreaterThan(EVENTS);
    }

    @Test
    void theTreeHasTheLeptonsOfTheRunWithoutPhotonsAsItsBornOnes() throws IOException {
        Jsroot plain = Jsroot.read(folder.resolve("born.root"));
        Jsroot tree = Jsroot.read(folder.resolve("qed.root"));
        assertThat(plain.branches("events")).noneMatch(name -> name.contains("dressed"));
        for (String name : List.of("boson_mass", "boson_pt", "lepton1_born_pt", "lepton2_born_eta")) {
            assertThat(column(tree, name)).containsExactly(column(plain, name.replace("_born", "")), within(1e-6));
        }
        double[] bare = column(tree, "lepton1_e");
        double[] dressed = column(tree, "lepton1_dressed_e");
        double[] born = column(tree, "lepton1_born_e");
        assertThat(IntStream.range(0, EVENTS))
                .allMatch(i -> dressed[i] >= bare[i])
                .anyMatch(i -> bare[i] < 0.9 * born[i] && Math.abs(dressed[i] / born[i] - 1) < 1e-3);
    }

    @Test
    void theDisplayHasThem() throws IOException {
        String photon = "<instance type=\"Event/Photon\"";
        assertThat(folder.resolve("qed.heprep")).content().contains(photon);
        assertThat(folder.resolve("born.heprep")).content().doesNotContain(photon);
    }

    @Test
    void theSummarySaysWhichLeptonsAreCut() throws IOException {
        Path card =
                Files.writeString(folder.resolve("cut.yaml"), "process: z\norder: lo\nqed: true\ncuts: {lepton-pt: 9}");
        assertThat(Cli.run("generate", card, "--events", 1).out()).containsPattern("cuts +on the dressed leptons");
    }

    private static double[] column(Jsroot tree, String name) {
        return Stream.of(tree.branch("events", name)).mapToDouble(row -> row[0]).toArray();
    }
}
