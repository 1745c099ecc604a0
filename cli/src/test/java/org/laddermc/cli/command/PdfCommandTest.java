package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.cli.Cli;
import org.laddermc.testing.Needs;

class PdfCommandTest {
    @TempDir
    Path folder;

    @Test
    void listsTheSetsOfAFolder() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("Part")).resolve("Part.info"), "NumMembers: 3\nSetIndex: 70\n");
        Files.createFile(folder.resolve("Part/Part_0000.dat"));
        Files.writeString(Files.createDirectory(folder.resolve("Bad")).resolve("Bad.info"), "text");
        String out = """
                name           id     members  folder
                builtin         -           1  -
                Part           70      1 of 3  %s/Part
                """;
        String err = "laddermc: warning: left out %s/Bad/Bad.info:1: expected lines of the form 'Key: value'\n";
        assertThat(Cli.run("pdf", "list", folder)).isEqualTo(new Cli(0, out.formatted(folder), err.formatted(folder)));
    }

    @Test
    void describesTheBuiltInSet() {
        assertThat(Cli.run("pdf", "info", "builtin")).isEqualTo(new Cli(0, """
                member       builtin/0
                description  LadderMC's built-in set: the MSTW 2008 NLO fit (A. D. Martin, W. J. Stirling, \
                R. S. Thorne and G. Watt, arXiv:0901.0002), evolved from its input at 1 GeV by LadderMC; \
                not the authors' own grid
                authors      A. D. Martin, W. J. Stirling, R. S. Thorne and G. Watt (fit); LadderMC (evolution)
                reference    arXiv:0901.0002
                members      1
                order        NLO
                scheme       MSbar
                partons      -5 -4 -3 -2 -1 1 2 3 4 5 21
                x            1e-12 to 1
                Q            1 to 100000 GeV
                thresholds   c 1.4, b 4.75 GeV
                alpha_s(MZ)  0.12018
                sum rules    momentum 1.0000, u valence 1.9995, d valence 1.0000 (within the grid, at 91.1876 GeV)
                """, ""));
    }

    /** The number is that of the C++ LHAPDF 6.5.2. */
    @Test
    void evaluatesOnePartonAtFullPrecision() {
        Cli run = Cli.run(
                "pdf",
                "eval",
                Needs.data("pdf/CT10nlo"),
                "--pid",
                -3,
                "--x",
                0.1356495687624851,
                "--q2",
                20932.289226642093);
        assertThat(run.status()).isZero();
        assertThat(Double.parseDouble(run.out())).isCloseTo(0.036764926002732817, within(1e-15));
    }

    @Test
    void evaluatesEveryPartonOrTheCoupling() {
        String gluon = Cli.run("pdf", "eval", "builtin", "--pid", 0, "--x", 0.1, "--q2", 100)
                .out();
        assertThat(Cli.run("pdf", "eval", "builtin", "--x", 0.1, "--q", 10).out())
                .hasLineCount(11)
                .startsWith("-5 0.0")
                .endsWith("\n21 " + gluon);
        assertThat(Cli.run("pdf", "eval", "builtin", "--alpha-s", "--q", 1)).isEqualTo(new Cli(0, "0.49128\n", ""));
    }

    @Test
    void exportsAndConvertsOnlyOnce() {
        Path set = folder.resolve("Mc");
        String wrote = "Wrote the set Mc (1 member, Monte Carlo scheme) to " + set + ". LHAPDF finds it with " + folder
                + " on LHAPDF_DATA_PATH.\n";
        assertThat(Cli.run("pdf", "export", "builtin", "--scheme", "mc", "--out", set))
                .isEqualTo(new Cli(0, wrote, ""));
        Cli once = Cli.run("pdf", "eval", set, "--x", 0.1, "--q", 10);
        assertThat(once).isNotEqualTo(Cli.run("pdf", "eval", "builtin", "--x", 0.1, "--q", 10));
        assertThat(Cli.run("pdf", "export", set, "--scheme", "mc", "--out", set))
                .isEqualTo(new Cli(0, wrote, set + " is already in the Monte Carlo scheme, so it is only copied.\n"));
        assertThat(Cli.run("pdf", "eval", set, "--x", 0.1, "--q", 10)).isEqualTo(once);
        assertThat(Cli.run("pdf", "export", set, "--scheme", "msbar", "--out", set))
                .isEqualTo(refusal(set + " is in the Monte Carlo scheme, and cannot be converted back"));
    }

    @Test
    void remakesTheBuiltInSet() {
        assertThat(Cli.run("pdf", "evolve-builtin", "--out", folder))
                .isEqualTo(new Cli(0, "Wrote the built-in set to " + folder + ".\n", ""));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("builtin.info", "builtin_0000.dat.gz");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "eval builtin --pid 1 --x 2 --q 10 | --x must be above 0 and at most 1, not 2.0",
                "eval builtin --pid 1 --q 10 | --x is missing",
                "eval builtin --pid 1 --x 0.1 | give the scale once, as --q or as --q2",
                "eval builtin --pid 1 --x 0.1 --q NaN | --q must be positive and finite, not NaN",
                "eval builtin --alpha-s --x 0.1 --q 10 | --alpha-s takes only a scale, not --x or --pid",
                "info builtin/1 | the PDF set builtin has no member 1: it has only member 0",
                "list no/such | no/such: no such folder",
                "export builtin --out pom.xml | pom.xml: cannot be the folder of a PDF set"
            })
    void refusesBadInput(String arguments, String message) {
        assertThat(Cli.run((Object[]) ("pdf " + arguments).split(" "))).isEqualTo(refusal(message));
    }

    private static Cli refusal(String message) {
        return new Cli(2, "", "laddermc: " + message + "\n");
    }
}
