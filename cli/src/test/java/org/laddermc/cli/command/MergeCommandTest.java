package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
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
    void aWrongEndingIsRefusedBeforeAnythingIsRead() {
        Cli result = Cli.run("merge", "missing.yoda", "--out", "all.txt");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .endsWith("all.txt: the name of a histogram file must end in one of .yoda, .aida, .root\n");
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
