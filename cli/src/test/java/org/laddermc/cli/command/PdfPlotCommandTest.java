package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.cli.plots.PdfCurves;
import org.laddermc.pdf.Pdf;
import org.laddermc.report.Series;
import org.laddermc.testing.Needs;

class PdfPlotCommandTest {
    @TempDir
    Path folder;

    @Test
    void aFolderGetsAPageAndAFileGetsOnePlot() {
        assertThat(Cli.run("pdf", "plot", "builtin", "--pid", "0,-2", "--out", folder))
                .isEqualTo(new Cli(0, "Wrote " + folder.resolve("index.html") + "\n", ""));
        assertThat(folder.toFile().list((dir, name) -> name.endsWith(".svg")))
                .containsExactlyInAnyOrder("builtin.svg", "xg.svg", "xubar.svg");
        Path one = folder.resolve("one.pdf");
        assertThat(Cli.run("pdf", "plot", "builtin", "--pid", -2, "--out", one).status())
                .isZero();
        assertThat(one).hasSameBinaryContentAs(folder.resolve("xubar.pdf"));
    }

    @Test
    void curvesHoldThePartonAndItsBand() {
        Pdf pdf = Pdf.load(Needs.data("pdf/CT10nlo").toString());
        List<String> warnings = new ArrayList<>();
        Series curve = new PdfCurves(pdf, new double[] {0.01}, 10, true, warnings::add).curve(-1, 2, "");
        double up = 0;
        for (int member = 1; member < pdf.set().size(); member += 2) {
            double highest = Math.max(
                    pdf.set().member(member).xf(-1, 0.01, 100),
                    pdf.set().member(member + 1).xf(-1, 0.01, 100));
            up = Math.hypot(up, Math.max(0, highest - pdf.xf(-1, 0.01, 100)));
        }
        assertThat(warnings).isEmpty();
        assertThat(curve.points().get(0).measured().value()).isCloseTo(2 * pdf.xf(-1, 0.01, 100), within(1e-12));
        // The members are at 90%, which is 1.6448536 standard deviations.
        assertThat(curve.bands().get(0).ranges().get(0).plus()).isCloseTo(2 * up / 1.6448536, within(1e-7));
    }

    @Test
    void impossiblePlotsAreRefused() {
        assertThat(Cli.run("pdf", "plot", "builtin", "builtin", "--out", folder.resolve("a.svg"))
                        .err())
                .endsWith("one plot compares sets for one parton: give one --pid, or a folder as --out\n");
        assertThat(Cli.run("pdf", "plot", "builtin", "--pid", 11, "--out", folder)
                        .status())
                .isEqualTo(2);
        assertThat(Cli.run("pdf", "plot", "builtin", "--x-min", 2, "--out", folder)
                        .status())
                .isEqualTo(2);
        assertThat(Cli.run("pdf", "plot", "builtin", "--out", folder.resolve("a.jpg"))
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
