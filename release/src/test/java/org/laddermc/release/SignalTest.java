package org.laddermc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Needs;
import org.laddermc.testing.Shell;

/** A run that is stopped from outside, or whose output fails. */
class SignalTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143"})
    void aStoppedRunLeavesSoundFilesWithTheEventsSoFar(String signal, int status) throws Exception {
        Shell shell = Installed.in(folder);
        Shell.Result result = stop(shell, signal);
        assertThat(result.status()).isEqualTo(status);
        String events = shell.output("gzip -dc out/z.lhe.gz | grep -c '<event'").strip();
        assertThat(result.err())
                .isEqualTo("laddermc: interrupted; the outputs are complete files with the " + events
                        + " events so far\n");
        assertThat(shell.output("grep -c '^E ' out/z.hepmc").strip()).isEqualTo(events);
        assertThat(folder.resolve("out/s.json"))
                .content()
                .contains("\"events\": " + events + ",", "\"interrupted\": true");
        assertThat(shell.output("gzip -dc out/z.lhe.gz | tail -n 1")).isEqualTo("</LesHouchesEvents>\n");
        assertThat(shell.output("./laddermc inspect out/z.hepmc >&2; ls -A out; ls plots/index.html"))
                .isEqualTo("s.json\nz.aida\nz.hepmc\nz.lhe.gz\nplots/index.html\n");
    }

    /** No batch of this run can be completed before the signal, which waits for the first line of its log. */
    @Test
    void aSlowRunLogsItsProgressAndKeepsTheEventsOfUnfinishedBatches() throws Exception {
        Shell shell = Installed.in(folder);
        Shell.Job job = shell.start("exec ./laddermc generate samples/dis-hera.yaml --events 5000 --threads 1"
                + " --set cuts.lepton-pt=87 --set precision=0.1 --out z.lhe --out z.yoda 2>log");
        while (job.process().isAlive()
                && shell.run("grep -q ' of 5000 events' log").status() != 0) {
            Thread.sleep(200);
        }
        shell.run("kill -TERM " + job.process().pid());
        assertThat(job.result().status()).isEqualTo(143);
        int events = Integer.parseInt(shell.output("grep -c '<event' z.lhe").strip());
        assertThat(events).isBetween(1, 999);
        assertThat(folder.resolve("log"))
                .content()
                .containsPattern("laddermc: \\d+ of 5000 events after \\d+ s; about \\d+ \\w+ left\n")
                .endsWith("with the " + events + " events so far\n");
        assertThat(shell.output("./laddermc inspect z.lhe; ./laddermc inspect z.yoda"))
                .contains("sound");
    }

    @ParameterizedTest
    @CsvSource({"analyses", "--version", "pdf eval builtin --x 0.1 --q 10", "xsec samples/z-13tev.yaml"})
    void textThatCannotBeWrittenIsAFailure(String command) throws Exception {
        Needs.require(Files.exists(Path.of("/dev/full")), "/dev/full");
        Shell.Result result = Installed.in(folder).run("./laddermc " + command + " >/dev/full");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).isEqualTo("laddermc: standard output: cannot write: no space left on device\n");
    }

    @Test
    void aKilledRunLeavesNothingUnderAFinalName() throws Exception {
        Shell shell = Installed.in(folder);
        assertThat(stop(shell, "KILL").status()).isEqualTo(137);
        assertThat(shell.output("ls out; cat out/z.hepmc")).isEqualTo("z.hepmc\nolder");
    }

    private Shell.Result stop(Shell shell, String signal) throws Exception {
        // A job that was started in the background inherits an ignored Ctrl-C.
        Needs.require(
                shell.run("env --default-signal=INT true").status() == 0, "the env of GNU coreutils 8.31 or later");
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("z.hepmc"), "older");
        Shell.Job job =
                shell.start("exec env --default-signal=INT ./laddermc generate samples/z-13tev.yaml --events 2e6"
                        + " --out out/z.lhe.gz --out out/z.hepmc --out out/z.aida --plots plots --summary out/s.json");
        while (job.process().isAlive()
                && Arrays.stream(out.toFile().listFiles())
                                .mapToLong(File::length)
                                .sum()
                        < 4e6) {
            Thread.sleep(20);
        }
        shell.run("kill -" + signal + " " + job.process().pid());
        return job.result();
    }
}
