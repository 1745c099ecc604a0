package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.cli.Cli;
import org.laddermc.histo.Binned;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.Point;
import org.laddermc.histo.conventions.OpenBins;

/** Bins that reach to infinity. */
class OpenBinsTest {
    @TempDir
    Path folder;

    private Path yoda(String type, String rows) throws IOException {
        return Files.writeString(
                folder.resolve("open.yoda"),
                "BEGIN YODA_" + type + " /T/h\n---\n" + rows.replace(';', '\n') + "\nEND YODA_" + type + "\n");
    }

    @Test
    void aTableReadsConvertsAndPlots() throws IOException {
        Path table = Path.of("src/test/resources/faults/open-bin.yoda");
        for (String name : List.of("a.yoda", "a.aida")) {
            assertThat(Cli.run("convert", table, folder.resolve(name)).status()).isZero();
            Point last = HistogramFiles.read(folder.resolve(name))
                    .results()
                    .get(0)
                    .content()
                    .points(0)
                    .get(2);
            assertThat(List.of(last.x().low(), last.x().high(), last.measured().value()))
                    .containsExactly(250.0, Double.POSITIVE_INFINITY, 2.0);
        }
        assertThat(Cli.run("convert", table, folder.resolve("a.root")).status()).isZero();

        Path ours = yoda("ESTIMATE1D_V3", "Edges(A1): [0, 100, 250, inf];nan;5;3;4;nan");
        Cli result = Cli.run("compare", ours, "--data", table, "--match", "h=d01-x01-y01", "--out", folder);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(Files.readString(folder.resolve("index.html"))).contains("reaches to infinity", "χ² = 4 for 3 bins");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ESTIMATE1D_V3 | Edges(A1): [-inf, 0, 10, inf];nan;1;2;3;nan | -10 | 20
            ESTIMATE1D_V3 | Edges(A1): [5, inf];nan;1;nan | 5 | 10
            SCATTER2D_V2 | 5 5 5 1 0 0;12 2 inf 1 0 0 | 0 | 20
            SCATTER2D_V2 | 5 5 5 1 0 0;inf inf nan 1 0 0 | 0 | 20
            """)
    void anOpenBinIsDrawnAsWideAsItsNeighbour(String type, String rows, double from, double to) throws IOException {
        Path file = yoda(type, rows);
        List<Point> drawn = OpenBins.closed(HistogramFiles.read(file).results().get(0))
                .content()
                .points(0);

        assertThat(drawn.get(0).x().low()).isEqualTo(from);
        assertThat(drawn.get(drawn.size() - 1).x().high()).isEqualTo(to);
        assertThat(Cli.run("compare", file, "--out", folder).out()).startsWith("Wrote 1 plot");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HISTO1D_V3 | Edges(A1): [-inf, 0, 10, inf];0 0 0 0 0;1 1 0 0 1;2 2 0 0 2;3 3 0 0 3;0 0 0 0 0
            HISTO1D_V2 | -inf 0 1 1 0 0 1;0 10 2 2 0 0 2;10 inf 3 3 0 0 3;Overflow Overflow 0 0 0 0 0
            """)
    void anOpenBinOfSumsIsTheOverflow(String type, String rows) throws IOException {
        Binned sums =
                (Binned) HistogramFiles.read(yoda(type, rows)).results().get(0).content();

        assertThat(List.of(sums.sumW(0, 0), sums.sumW(1, 0), sums.sumW(2, 0))).containsExactly(1.0, 2.0, 3.0);
    }
}
