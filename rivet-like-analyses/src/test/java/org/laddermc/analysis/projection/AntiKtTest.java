package org.laddermc.analysis.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.analysis.Events.at;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.event.FourVector;
import org.laddermc.testing.Needs;

class AntiKtTest {
    private record Case(double radius, List<FourVector> particles) {}

    @Test
    void aSoftParticleGoesToTheHarderJetEvenIfTheOtherIsNearer() {
        FourVector hard = at(100, 0, 3.0);
        FourVector soft = at(1, 0, 3.35);
        FourVector other = at(10, 0, 3.6);
        FourVector beam = new FourVector(0, 0, 500, 500);

        assertThat(AntiKt.jets(List.of(other, soft, beam, hard), 0.4, Cut.NONE))
                .containsExactly(hard.plus(soft), other);
        assertThat(AntiKt.jets(List.of(other, soft, hard), 0.4, Cut.ptAbove(20)))
                .containsExactly(hard.plus(soft));
        assertThat(AntiKt.jets(List.of(), 0.4, Cut.NONE)).isEmpty();
    }

    @Test
    void givesFastJetsJets(@TempDir Path folder) throws Exception {
        Needs.require(Files.exists(Path.of("/usr/include/fastjet/ClusterSequence.hh")), "FastJet and g++");
        List<Case> cases = new ArrayList<>();
        Random random = new Random(1);
        StringBuilder input = new StringBuilder();
        for (double radius : new double[] {0.1, 0.4, 0.7, 1, 2, 2.5}) {
            for (int size : new int[] {1, 2, 8, 40, 41, 150, 300, 1000}) {
                cases.add(new Case(radius, sprays(size, random)));
                input.append(radius + " " + size + "\n");
                for (FourVector p : cases.get(cases.size() - 1).particles) {
                    input.append(p.px() + " " + p.py() + " " + p.pz() + " " + p.e() + "\n");
                }
            }
        }

        List<String> lines = fastJet(folder, input.toString());

        assertThat(lines).hasSameSizeAs(cases);
        for (int i = 0; i < cases.size(); i++) {
            double[] theirs = Stream.of(lines.get(i).strip().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] ours = AntiKt.jets(cases.get(i).particles, cases.get(i).radius, Cut.NONE).stream()
                    .flatMapToDouble(p -> DoubleStream.of(p.px(), p.py(), p.pz(), p.e()))
                    .toArray();
            assertThat(ours).as("case " + i).containsExactly(theirs, within(1e-8));
        }
    }

    /** Returns a few hard sprays of massive particles over soft ones that reach beyond the tiles. */
    private static List<FourVector> sprays(int size, Random random) {
        List<FourVector> particles = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            FourVector p = i % 3 == 0
                    ? at(
                            10 * random.nextExponential(),
                            i % 4 - 1.5 + 0.3 * random.nextGaussian(),
                            Math.PI * (1 + i % 5 / 2.5) + 0.3 * random.nextGaussian())
                    : at(random.nextExponential(), random.nextDouble(-10, 10), random.nextDouble(2 * Math.PI));
            particles.add(new FourVector(p.px(), p.py(), p.pz(), Math.hypot(p.e(), 0.14)));
        }
        return particles;
    }

    private static List<String> fastJet(Path folder, String input) throws Exception {
        Path source = Path.of(AntiKtTest.class.getResource("/fastjet-jets.cc").toURI());
        Path program = folder.resolve("jets");
        Path output = folder.resolve("jets.txt");
        Process compiler = new ProcessBuilder("g++", source.toString(), "-o", program.toString(), "-lfastjet")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertThat(compiler.waitFor()).as(() -> contentOf(output.toFile())).isZero();
        Process clustering = new ProcessBuilder(program.toString())
                .redirectInput(Files.writeString(folder.resolve("particles.txt"), input)
                        .toFile())
                .redirectOutput(output.toFile())
                .start();
        assertThat(clustering.waitFor()).isZero();
        return Files.readAllLines(output);
    }
}
