package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Shell;

/** Delphes must read every event of our files, with its weights. */
class DelphesTest {
    private static final int EVENTS = 50;

    @TempDir
    Path folder;

    @Test
    void readsBothFormatsWhateverTextTheCardHolds() throws Exception {
        Files.writeString(folder.resolve("delphes.tcl"), """
                set ExecutionPath {TreeWriter}
                module TreeWriter TreeWriter {
                  add Branch Delphes/allParticles Particle GenParticle
                }
                """);
        Files.writeString(folder.resolve("print.py"), """
                import sys
                import ROOT
                ROOT.gSystem.Load("libDelphes")
                file = ROOT.TFile(sys.argv[1])
                tree = file.Get("Delphes")
                for entry in range(tree.GetEntries()):
                    tree.GetEntry(entry)
                    for name in sys.argv[2:]:
                        leaf = tree.GetLeaf(name)
                        print(*(leaf.GetValue(i) for i in range(leaf.GetLen())))
                """);
        Shell shell = Installed.in(folder).inside("delphes");
        shell.output("""
                set='mpi <event> alphaQCD GenCrossSection'
                ./laddermc pdf export builtin --out "$set/event_scale"
                ./laddermc generate samples/z-13tev.yaml --events 50 --set "pdf=$set/event_scale" \\
                    --set variations.scales=true --set weight-ids=numbers --out z.hepmc --out z.lhe
                ./laddermc convert z.lhe converted.hepmc
                DelphesHepMC3 delphes.tcl z.root z.hepmc
                DelphesHepMC3 delphes.tcl converted.root converted.hepmc
                DelphesLHEF delphes.tcl lhe.root z.lhe
                """);
        Showered.Sample ours = Showered.Sample.read(folder.resolve("z.hepmc"));
        assertThat(ours.events()).hasSize(EVENTS);
        for (String file : List.of("z.root", "converted.root")) {
            assertThat(numbers(shell, file + " Weight.Weight Event.CrossSection"))
                    .containsExactly(expected(ours, ours.crossSection()), within(1e-3));
        }
        assertThat(numbers(shell, "lhe.root Event.Weight Weight.Weight Weight.ID"))
                .containsExactly(expected(ours, 1005, 1009, 1004, 1007, 1002, 1003), within(1e-3));
    }

    /** Returns each event's weights, followed by some other numbers. */
    private static double[] expected(Showered.Sample sample, double... others) {
        return sample.events().stream()
                .flatMapToDouble(event -> DoubleStream.concat(
                        IntStream.range(0, event.weightCount()).mapToDouble(event::weight), DoubleStream.of(others)))
                .toArray();
    }

    private static double[] numbers(Shell shell, String arguments) throws Exception {
        return Stream.of(shell.output("python print.py " + arguments).strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
