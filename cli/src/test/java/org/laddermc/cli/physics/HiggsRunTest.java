package org.laddermc.cli.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.cli.Cli;
import org.laddermc.event.EventSource;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.run.outputs.EventFiles;
import org.laddermc.testing.Jsroot;

/** The outputs of a run that has a Higgs boson. */
class HiggsRunTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"h, MC_HIGGS, 25", "w-h, MC_VH, -24"})
    void everyOutputHasTheHiggsBoson(String process, String analysis, int boson) throws IOException {
        Path card = Files.writeString(folder.resolve("card.yaml"), "process: " + process + "\nevents: 50");
        Path root = folder.resolve("a.root");
        Path hepMc = folder.resolve("a.hepmc");
        Path yoda = folder.resolve("a.yoda");
        Cli run = Cli.run("generate", card, "--out", root, "--out", hepMc, "--out", yoda);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).containsPattern("missing +NNLO");
        assertThat(yoda).content().contains("/" + analysis + "/pt");

        assertThat(Cli.run("display", hepMc, "--out", folder.resolve("a.svg")).status())
                .isZero();
        assertThat(folder.resolve("a.svg")).content().containsPattern("stroke-dasharray.*\n.*\n</g>\n<text.*>H<");

        Jsroot tree = Jsroot.read(root);
        try (EventSource source = EventFiles.open(hepMc)) {
            FourVector higgs = source.next().particles().stream()
                    .filter(particle -> particle.id() == Pdg.HIGGS)
                    .findFirst()
                    .orElseThrow()
                    .momentum();
            assertThat(tree.branch("events", "higgs_pt")[0][0]).isCloseTo(higgs.pt(), within(1e-6));
            assertThat(tree.branch("events", "higgs_y")[0][0]).isCloseTo(higgs.rapidity(), within(1e-6));
            assertThat(tree.branch("events", "higgs_phi")[0][0]).isCloseTo(higgs.phi(), within(1e-6));
            assertThat(tree.branch("events", "higgs_mass")[0][0]).isCloseTo(125, within(1e-6));
            assertThat(tree.branch("events", "boson_id")[0][0]).isCloseTo(boson, within(1e-6));
        }
    }
}
