package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.histo.Counter;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Totals;
import org.laddermc.testing.Needs;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void comparesSamplesWithTheFirst() throws IOException {
        Path out = folder.resolve("plots");
        Path ours = scatter("ours.yoda", "/A/h", 10);
        Path theirs = scatter("run:2.yoda", "/A/h", 12);
        String table = "histogram  chi2/bin  bins  samples\n/A/h              2     3  POWHEG: LHE against ours\n"
                + "Wrote 1 plot: " + out.resolve("index.html") + "\n";
        assertThat(Cli.run("compare", ours, theirs + ":POWHEG: LHE", "--out", out))
                .isEqualTo(new Cli(0, table, ""));
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("index.html", "A_h.svg", "A_h.pdf", "A_h.csv");
        assertThat(Cli.run("compare", ours, theirs + ":POWHEG: LHE", "--out", out, "--max-chi2", 1.5))
                .isEqualTo(new Cli(1, table + "1 of 1 comparisons have a chi2/bin above 1.5.\n", ""));
        assertThat(Cli.run("compare", ours, theirs, "--out", out, "--max-chi2", 2.5)
                        .status())
                .isZero();
        assertThat(Cli.run("compare", ours, "--out", out, "--max-chi2", 2.5).status())
                .isEqualTo(1);
    }

    @Test
    void aDownloadWithOtherPathsIsMatchedAndSaidToBe() throws IOException {
        Path ours = scatter("ours.yoda", "/A/h", 10);
        Path data = scatter("HEPData.yoda", "/REF/RIVET_ANALYSIS_NAME/d07-x01-y01", 11);
        Cli guessed = Cli.run("compare", ours, "--data", data, "--out", folder);
        assertThat(guessed.out()).contains("/A/h            0.5     3  ours against data\n");
        assertThat(guessed.err())
                .isEqualTo("laddermc: warning: /A/h: /REF/RIVET_ANALYSIS_NAME/d07-x01-y01."
                        + " Matched by its bins alone: check that it is the same quantity.\n");
        assertThat(Cli.run("compare", ours, data, "--match", "h=d07-x01-y01", "--out", folder))
                .isEqualTo(new Cli(0, guessed.out(), ""));
    }

    @Test
    void rivetsOutputMeetsRivetsData() {
        Cli result = Cli.run(
                "compare",
                Needs.data("formats/yoda/yoda1_rivet3_mc_ATLAS_2019_I1768911.yoda.gz") + ":Rivet",
                "--data",
                Needs.data("measurements"),
                "--only",
                "d28",
                "--out",
                folder);
        assertThat(result.out())
                .containsPattern("/ATLAS_2019_I1768911/d28-x01-y01 +1\\.\\d+ +32  Rivet against data\nWrote 1 plot");
    }

    @Test
    void thePdfBandIsScaledToOneStandardDeviation() throws IOException {
        Counter all = new Counter(3);
        all.fill(new double[] {100, 116.45, 91.775});
        Path file = folder.resolve("members.aida");
        HistogramFiles.write(
                file,
                HistogramSet.builder(List.of("Default", "one", "two"))
                        .totals(new Totals(all, null, 100, 1))
                        .annotate(HistogramSet.PDF_MEMBERS, "hessian CL=90 first=1 count=2")
                        .annotate(HistogramSet.WARNING, "Not showered.")
                        .build());
        assertThat(Cli.run("compare", file, "--out", folder).err())
                .startsWith("laddermc: warning: members: Not showered.\n");
        assertThat(folder.resolve("index.html")).content(StandardCharsets.UTF_8).contains("<td>+10% −5%</td>");
    }

    @Test
    void badInputWritesNothing() throws IOException {
        Path out = folder.resolve("plots");
        Path events = Files.writeString(folder.resolve("z.lhe"), "<LesHouchesEvents version=\"3.0\">");
        Cli result = Cli.run("compare", events + ":POWHEG", "--out", out);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .endsWith("z.lhe: holds events, not histograms; make histograms of it with 'laddermc analyse'\n");
        assertThat(Cli.run("compare", "none.yoda:A", "--out", out).err()).endsWith("none.yoda: no such file\n");
        assertThat(Cli.run("compare", scatter("ours.yoda", "/A/h", 10), "--only", "pt", "--out", out))
                .isEqualTo(new Cli(
                        2, "", "laddermc: none of the filled histograms is chosen; their paths are like /A/h\n"));
        assertThat(out).doesNotExist();
    }

    private Path scatter(String name, String path, double value) throws IOException {
        String rows = "1 0.5 0.5 V 1 1\n2 0.5 0.5 V 1 1\n3 0.5 0.5 V 1 1\n".replace("V", Double.toString(value));
        return Files.writeString(
                folder.resolve(name), "BEGIN YODA_SCATTER2D_V2 " + path + "\n---\n" + rows + "END YODA_SCATTER2D_V2\n");
    }
}
