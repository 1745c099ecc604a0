package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.cli.Main;
import org.laddermc.gen.validation.Check;
import org.laddermc.gen.validation.Comparison;
import org.laddermc.gen.validation.Estimate;
import org.laddermc.gen.validation.Section;
import picocli.CommandLine;

/** The whole command takes too long for a test; CI runs it as the example of its page in the manual. */
class ValidateCommandTest {
    private static final String FAILED_TABLE = """
            Sums
              check                                              Monte Carlo    expected    error   pull  limit  result
              close                                                   1.0002           1   0.0002   1.00  0.05%  ok
              far                                                        2.5           2     0.05  10.00      -  FAILED
              a note

            1 of 2 checks FAILED.
            """;

    @TempDir
    Path folder;

    private static Cli run(ValidateCommand.Runner runner, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        CommandLine line = new CommandLine(new ValidateCommand(runner));
        int status = Main.execute(line, new PrintWriter(out), new PrintWriter(err), arguments);
        return new Cli(status, out.toString(), err.toString());
    }

    @Test
    void passesAGroup() {
        Cli result = Cli.run("validate", "--only", "one-gluon");
        assertThat(result.status()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("W+: mean cos(near)").endsWith("All 12 checks passed.\n");
    }

    @Test
    void showsAFailureAndExitsWithOne() {
        Section section = new Section(
                "Sums",
                List.of(
                        new Comparison("close", new Estimate(1.0002, 0.0002), new Estimate(1, 0), 5e-4),
                        new Comparison("far", new Estimate(2.5, 0.03), new Estimate(2, 0.04), Comparison.STATISTICAL)),
                List.of("a note"),
                List.of());
        assertThat(run((check, seed, effort, threads) -> section, "--only", "dis"))
                .isEqualTo(new Cli(1, FAILED_TABLE, ""));
    }

    @Test
    void runsEveryGroupAndLongerWithPrecision() {
        List<String> calls = new ArrayList<>();
        ValidateCommand.Runner recorder = (check, seed, effort, threads) -> {
            calls.add(check + " " + seed + " " + effort + " " + threads);
            return new Section("", List.of(), List.of(), List.of());
        };
        run(recorder, "--threads", "3");
        assertThat(calls).hasSize(Check.values().length).startsWith("ladder 1 1.0 3");
        calls.clear();
        run(recorder, "--precision", "--seed", "7", "--threads", "1", "--only", "soft-cut,drell-yan");
        assertThat(calls).containsExactly("drell-yan 7 10.0 1", "soft-cut 7 10.0 1");
    }

    @Test
    void writesAPageWithPlots() throws IOException {
        Path page = folder.resolve("checks/index.html");
        Cli result = run(
                (check, seed, effort, threads) -> check.run(seed, 0.001, threads),
                "--only",
                "ladder",
                "--out",
                page.getParent().toString());
        assertThat(result.out()).endsWith("wrote " + page + "\n");
        assertThat(Files.readString(page)).contains("<td>CMC against Markov: mean x</td>", ", seed 1.");
        assertThat(page.resolveSibling("CMC_against_Markov_multiplicity.svg")).isNotEmptyFile();
    }

    @Test
    void checksACardAndSaysWhereItFails() throws IOException {
        Path card = Files.writeString(folder.resolve("card.yaml"), "process: dis-nc\ncuts: {lepton-pt: 3}\n");
        // The ladders end at 1.65 GeV, which at this Q^2 cuts into the hard emissions.
        Cli result = Cli.run("validate", card, "--set", "q2=10,20");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out().lines().filter(line -> line.endsWith("FAILED")))
                .hasSize(2)
                .allMatch(line -> line.contains("first-order pT"));
        assertThat(result.out()).contains("cuts.lepton-pt played no part").endsWith("2 of 5 checks FAILED.\n");
        assertThat(Cli.run("validate", card, "--set", "ladder.model=paper").err())
                .startsWith("laddermc: --set ladder.model: only the full model");
        assertThat(Cli.run("validate", card, "--only", "dis").status()).isEqualTo(2);
        assertThat(Cli.run("validate", "--set", "seed=2").err())
                .isEqualTo("laddermc: --set: changes a card, but none is given\n");
    }

    @Test
    void refusesBadInputBeforeItStarts() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThat(Cli.run("validate", "--out", file))
                .isEqualTo(new Cli(
                        2,
                        "",
                        "laddermc: " + file + ": cannot write: " + file + " is not a folder that can be written\n"));
        assertThat(Cli.run("validate", "--seed", -1))
                .isEqualTo(new Cli(2, "", "laddermc: --seed: expected a whole number of at least 0, but found -1\n"));
        Cli unknown = Cli.run("validate", "--only", "higgs");
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("'higgs'", "drell-yan");
    }
}
