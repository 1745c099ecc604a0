package org.laddermc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Needs;
import org.laddermc.testing.Shell;

/** The installed program and its start script. */
class ArchiveTest {
    private static final String GENERATE = "./laddermc generate samples/z-13tev.yaml ";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void install() throws Exception {
        shell = Installed.in(folder);
    }

    @Test
    void knowsItsVersionAndHoldsNoSpark() throws Exception {
        assertThat(shell.run("./laddermc --version"))
                .isEqualTo(new Shell.Result(0, "LadderMC " + Installed.VERSION + "\n", ""));
        assertThat(shell.output("./laddermc classpath"))
                .contains("laddermc-gen")
                .doesNotContain("spark", "junit");
    }

    @Test
    void holdsTheJavadocOfTheApiAndOfNothingElse() {
        Path api = Installed.HOME.resolve("docs/api");
        assertThat(api.resolve("element-list")).content().isEqualToIgnoringWhitespace("""
                org.laddermc.analysis org.laddermc.analysis.projection org.laddermc.event org.laddermc.gen
                org.laddermc.histo org.laddermc.io org.laddermc.pdf org.laddermc.run
                """);
        assertThat(api.resolve("org/laddermc/run/Runs.html")).content().contains("../io/InputException.html");
    }

    @Test
    void aMovedCopyStartsThroughALinkWithItsClassesShared() throws Exception {
        // Java 17 shares only its own classes if the path to the jars has a space.
        shell.with("LADDERMC_JAVA_OPTS", "-Xlog:class+load:file=classes.txt")
                .output("cp -R \"$INSTALLED\" copy && ln -s copy/bin/laddermc link && ./link --version");
        assertThat(Files.readAllLines(folder.resolve("classes.txt")))
                .filteredOn(line -> line.contains(" org.laddermc.cli.Main "))
                .singleElement()
                .asString()
                .contains("source: shared objects file");
    }

    @Test
    void theShellCompletesCommands() throws Exception {
        assertThat(shell.output("""
                        set +e
                        source "$INSTALLED/share/bash-completion/completions/laddermc"
                        COMP_LINE='laddermc gen' COMP_WORDS=(laddermc gen) COMP_CWORD=1
                        _complete_laddermc
                        echo "${COMPREPLY[@]}"
                        """)).isEqualTo("generate\n");
    }

    @Test
    void eventsGoThroughAPipeAndTheSummaryBesideIt() throws Exception {
        Shell.Result result = shell.run(GENERATE + "--events 1500 --out - --out $'z \\xc2\\xb5.lhe' > piped"
                + " && cmp piped z*.lhe && grep -c '<event' piped");
        assertThat(result.out()).as(result.err()).isEqualTo("1500\n");
        assertThat(result.err()).contains("cross section");
    }

    @Test
    void aReaderThatLeavesEndsTheRun() throws Exception {
        Shell.Result result = shell.run(GENERATE + "--events 1e9 --out - | head -n 1");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).isEqualTo("laddermc: standard output: cannot write: its reader closed the pipe\n");
    }

    @Test
    void memoryDoesNotGrowWithTheEvents() throws Exception {
        // Their text alone is several times this heap.
        shell.with("LADDERMC_JAVA_OPTS", "-Xmx64m");
        assertThat(shell.output(GENERATE + "--events 4e5 --threads 2 --out z.aida --out - | grep -c '<event'"))
                .isEqualTo("400000\n");
    }

    @Test
    void runsWithoutWarningsOnANewerJava() throws Exception {
        List<Path> newer = newerJavas();
        Needs.require(!newer.isEmpty(), "a JDK 21 or later under /usr/lib/jvm");
        for (Path home : newer) {
            Shell.Result result = shell.with("JAVA_HOME", home)
                    .run(GENERATE
                            + "--events 1000 --out z.lhe.zst --out z.root --plots p && ./laddermc inspect z.lhe.zst");
            assertThat(result.err()).isEmpty();
            assertThat(result.status()).isZero();
        }
    }

    @Test
    void theScriptsForBatchFarmsMakeShardsThatMerge() throws Exception {
        Files.copy(Path.of("target/laddermc-" + Installed.VERSION + ".tar.gz"), folder.resolve("laddermc.tar.gz"));
        shell.output("""
                sed 's/^events:.*/events: 2000/' samples/z-13tev.yaml > card.yaml
                samples/batch/condor.sh 0 2
                PATH="$PWD:$PATH" SLURM_ARRAY_TASK_ID=2 SLURM_ARRAY_TASK_COUNT=2 samples/batch/slurm.sh card.yaml
                ./laddermc merge z-1of2.aida z-2of2.aida --out z.aida
                """);
        assertThat(shell.output("gzip -dc z-?of2.lhe.gz | grep -c '<event'")).isEqualTo("2000\n");
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        assertThat(shell.with("JAVA_HOME", folder).run("./laddermc --version"))
                .isEqualTo(new Shell.Result(
                        2, "", "laddermc: needs Java 17 or later: put it on the PATH, or set JAVA_HOME\n"));
    }

    private static List<Path> newerJavas() throws IOException {
        Path all = Path.of("/usr/lib/jvm");
        try (Stream<Path> homes = Files.isDirectory(all) ? Files.list(all) : Stream.empty()) {
            return homes.filter(
                            home -> home.toString().matches(".*-(2[1-9]|[3-9]\\d)\\b.*") && !Files.isSymbolicLink(home))
                    .toList();
        }
    }
}
