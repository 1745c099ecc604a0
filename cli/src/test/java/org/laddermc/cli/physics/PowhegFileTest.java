package org.laddermc.cli.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.cli.Cli;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Point;
import org.laddermc.testing.Needs;

/** Our analysis of 20,000 POWHEG events, against another program's histograms of 300,000. */
class PowhegFileTest {
    private static final double SIZE_RATIO = 300_000.0 / 20_000;

    private static HistogramSet ours;

    @BeforeAll
    static void analyse(@TempDir Path folder) {
        Path out = folder.resolve("powheg.yoda");
        assertThat(Cli.run("analyse", Needs.data("peers/powheg-z-13tev.lhe.gz"), "-a", "MC_Z", "--out", out)
                        .err())
                .contains("only their hardest emission")
                .hasLineCount(1);
        ours = HistogramFiles.read(out);
    }

    /** The errors are the larger sample's, scaled to ours; χ² exceeds 2.2 per bin once in a thousand samples. */
    @ParameterizedTest
    @CsvSource({"zpt, pt", "zy, y", "leppt, lepton_pt", "lepeta, lepton_eta", "A0, A0", "A2, A2"})
    void agreesWithinItsStatistics(String table, String histogram) {
        List<double[]> rows = Samples.table("peers/hist/z13tev-lhe-" + table + ".csv");
        List<Point> points = Samples.points(ours, "/MC_Z/" + histogram);

        assertThat(points).hasSameSizeAs(rows);
        double chi2 = 0;
        for (int i = 0; i < rows.size(); i++) {
            assertThat(points.get(i).x().high()).isCloseTo(rows.get(i)[1], within(1e-9));
            chi2 += Math.pow((points.get(i).measured().value() - rows.get(i)[2]) / rows.get(i)[3], 2) / SIZE_RATIO;
        }
        assertThat(chi2 / rows.size()).isLessThan(2.2);
    }
}
