package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.histo.Counter;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Recipe;
import org.laddermc.histo.Totals;

class MergeCommandTest {
    @TempDir
    Path folder;

    @Test
    void joinsRunsOfDifferentSizesAndFormats() {
        Path out = folder.resolve("all.yoda");
        Cli result = Cli.run("merge", run("a.yoda", 100, 100, 20), run("b.aida", 300, 100.5, 180), "--out", out);
        assertThat(result).isEqualTo(new Cli(0, "Merged 2 runs: 400 events, 100.375 +- 0.79 pb\n", ""));
        Counter fiducial = (Counter) HistogramFiles.read(out).results().get(0).content();
        assertThat(fiducial.sumW(0, 0)).isCloseTo(100.375 / 2, within(1e-12));
    }

    @Test
    void differentProcessesNeedAdd() {
        Path plus = run("plus.yoda", 100, 100, 20);
        Path minus = run("minus.yoda", 300, 70, 30);
        Path out = folder.resolve("w.aida");
        Cli refused = Cli.run("merge", plus, minus, "--out", out);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err())
                .endsWith(minus + ": its cross section, 70 pb, is not that of " + plus
                        + ", 100 pb; use --add to sum different processes, or --force to average anyway\n");
        assertThat(out).doesNotExist();
        assertThat(Cli.run("merge", "--add", plus, minus, "--out", out))
                .isEqualTo(new Cli(0, "Added 2 runs: 400 events, 170 +- 1.4 pb\n", ""));
    }

    @Test
    void overlapsAndSharedEventsOfRealRunsAreRefusedAlsoByAnalyse() throws IOException {
        generate("peak", "--set=mass=66,116");
        generate("wide", "--set=mass=80,200");
        generate("shard", "--shard=2/3");
        Path out = folder.resolve("all.yoda");

        for (String command : List.of("merge yoda", "analyse lhe --analysis=MC_XS")) {
            assertThat(join(command, "peak", "wide", "--add").err())
                    .contains("both hold process z with mass from 80 to 116,");
            assertThat(join(command, "peak", "shard", "--force").err())
                    .contains("shard 2/3 of 300 events and a run of 300 events, both of seed 1, share 100");
        }
        assertThat(out).doesNotExist();
        generate("first", "--shard=1/3");
        for (String command : List.of("merge yoda", "analyse lhe --analysis=MC_XS")) {
            Cli result = join(command, "first", "shard", "--force");
            assertThat(result.status()).isZero();
            assertThat(result.err()).contains("shard 3/3 is missing");
        }
    }

    @Test
    void aShardWithOnlyRootHistogramsDrawsAWarning() throws IOException {
        assertThat(Cli.run("generate", card(), "--shard=1/3", "--out", folder.resolve("z.histos.root"))
                        .err())
                .contains("hadd multiplies");
    }

    private Path card() throws IOException {
        return Files.writeString(
                folder.resolve("z.yaml"), "process: z\nevents: 300\nprecision: 0.1\nanalyses: [MC_XS]\n");
    }

    private void generate(String name, String setting) throws IOException {
        assertThat(Cli.run(
                                "generate",
                                card(),
                                setting,
                                "--out",
                                folder.resolve(name + ".yoda"),
                                "--out",
                                folder.resolve(name + ".lhe"))
                        .status())
                .isZero();
    }

    /** Runs a command, given as its name, its inputs' ending and any options, on two runs. */
    private Cli join(String command, String first, String second, String mode) {
        List<String> words = List.of(command.split(" ", -1));
        List<Object> arguments = new ArrayList<>(List.of(
                words.get(0),
                folder.resolve(first + "." + words.get(1)),
                folder.resolve(second + "." + words.get(1)),
                mode,
                "--out=" + folder.resolve("all.yoda")));
        arguments.addAll(words.subList(2, words.size()));
        return Cli.run(arguments.toArray());
    }

    @Test
    void aWrongEndingIsRefusedBeforeAnythingIsRead() {
        Cli result = Cli.run("merge", "missing.yoda", "--out", "all.txt");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .endsWith(
                        "all.txt: the name of a histogram file must end in one of .aida, .csv, .json, .root, .yoda\n");
    }

    private Path run(String name, int events, double picobarns, int passed) {
        Counter all = new Counter(1);
        Counter fiducial = new Counter(1);
        all.set(0, 0, events, events, events);
        fiducial.set(0, 0, passed, passed, passed);
        HistogramSet set = HistogramSet.builder(List.of("Default"))
                .totals(new Totals(all, null, picobarns, 1))
                .raw("/A/fiducial", fiducial)
                .result("/A/fiducial", Recipe.crossSection("/A/fiducial", 1), Map.of())
                .build();
        HistogramFiles.write(folder.resolve(name), set);
        return folder.resolve(name);
    }
}
