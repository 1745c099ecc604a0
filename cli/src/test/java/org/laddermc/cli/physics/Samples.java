package org.laddermc.cli.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.laddermc.cli.Cli;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Point;
import org.laddermc.testing.Needs;

/** Makes histograms as a user would, and reads the references that they are held against. */
final class Samples {
    static final String NNPDF = "NNPDF31_nlo_as_0118_luxqed";

    private Samples() {}

    /** Generates weighted events with default settings beside those of {@code card}, and returns the histogram file. */
    static Path generate(Path folder, String pdf, String card) {
        try {
            String text = card + "\nunweighted: false\npdf: '" + Needs.data("pdf/" + pdf) + "'\n";
            Path file = Files.writeString(Files.createTempFile(folder, "card", ".yaml"), text);
            Path histograms = Path.of(file + ".yoda");
            Cli result = Cli.run("generate", file, "--out", histograms);
            assertThat(result.status()).as(result.err()).isZero();
            return histograms;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<Point> points(HistogramSet set, String path) {
        return set.find(path).orElseThrow().content().points(0);
    }

    /** Returns the published values of a histogram such as {@code /D0_2008_S7837160/d01-x01-y01}. */
    static List<Point> data(String path) {
        String analysis = path.substring(1, path.lastIndexOf('/'));
        return points(HistogramFiles.read(Needs.data("measurements/" + analysis + ".yoda.gz")), "/REF" + path);
    }

    /** Returns the rows of a reference table of numbers. */
    static List<double[]> table(String name) {
        try {
            return Files.readAllLines(Needs.data(name)).stream()
                    .skip(1)
                    .map(line -> Stream.of(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
