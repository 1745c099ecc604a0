package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.histo.Merger.Mode;
import org.laddermc.histo.conventions.StatedCrossSections;

/** Hand-made files in the form of Rivet 4's, with one variation that has twice the weight and its own cross section. */
class RivetFilesTest {
    /** Returns a run of events of weight 2, of which {@code low} and {@code high} fall into two bins of unit width. */
    private static HistogramSet run(int events, double picobarns, int low, int high) {
        StringBuilder text = new StringBuilder(block("BINNEDESTIMATE<S>", "/TMP/_BEAMPZ", "", "nan"));
        for (int weight = 2; weight <= 4; weight += 2) {
            String name = weight == 2 ? "" : "[up]";
            double sigma = weight == 2 ? picobarns : picobarns + 5;
            String count = (weight * events) + " " + (weight * weight * events) + " " + events;
            text.append(block("ESTIMATE0D", "/_EVTCOUNT" + name, "", String.valueOf(weight * events)))
                    .append(block("COUNTER", "/RAW/_EVTCOUNT" + name, "", count))
                    .append(block("ESTIMATE0D", "/_XSEC" + name, "", String.valueOf(sigma)))
                    .append(histogram("/A/sigma" + name, sigma / (weight * events), weight, low, high))
                    .append(histogram("/A/shape" + name, 1.0 / (weight * (low + high)), weight, low, high))
                    .append(histogram("/A/count" + name, 1, weight, low, high))
                    .append(block("ESTIMATE0D", "/A/ratio" + name, "", String.valueOf((double) high / low)));
        }
        return Runs.read(text.toString());
    }

    private static String histogram(String path, double scale, int weight, int low, int high) {
        String edges = "Edges(A1): [0, 1, 2]\n";
        String sums = "0 0 0 0 0\n" + weight * low + " 1 0 0 " + low + "\n" + weight * high + " 1 0 0 " + high
                + "\n0 0 0 0 0";
        String values = "nan\n" + scale * weight * low + "\n" + scale * weight * high + "\nnan";
        return block("HISTO1D", "/RAW" + path, "", edges + sums)
                + block("ESTIMATE1D", path, "ScaledBy: " + scale + "\n", edges + values);
    }

    private static String block(String type, String path, String notes, String rows) {
        return "BEGIN YODA_" + type + "_V3 " + path + "\n" + notes + "---\n" + rows + "\nEND YODA_" + type + "_V3\n";
    }

    private static HistogramSet merge(Mode mode, HistogramSet a, HistogramSet b) {
        Merger merger = new Merger(mode);
        merger.add("a", a);
        merger.add("b", b);
        return merger.result();
    }

    private static void assertFirstBin(HistogramSet set, String path, int stream, double value) {
        assertThat(Runs.content(set, path).points(stream).get(0).measured().value())
                .as(path)
                .isCloseTo(value, within(1e-12));
    }

    private static double variation(HistogramSet set) {
        return StatedCrossSections.of(set, set.totals().orElseThrow())
                .points(1)
                .get(0)
                .measured()
                .value();
    }

    @Test
    void theTotalsAndEachStreamsOwnNumbersLastThroughAConversion(@TempDir Path folder) throws IOException {
        HistogramFiles.write(folder.resolve("a.aida"), run(100, 10, 20, 30));
        HistogramFiles.write(folder.resolve("a.yoda"), HistogramFiles.read(folder.resolve("a.aida")));
        HistogramSet set = HistogramFiles.read(folder.resolve("a.yoda"));

        assertThat(set.totals().orElseThrow().events()).isEqualTo(100);
        assertThat(set.totals().orElseThrow().crossSection()).isEqualTo(10);
        assertThat(variation(set)).isEqualTo(15);
        assertThat(Files.readString(folder.resolve("a.yoda"))).contains("Path: /A/sigma[up]\nScaledBy: 0.0375\n");
    }

    @Test
    void runsOfOneSampleMergeAsOneLongRun() {
        HistogramSet merged = merge(
                Mode.SAME_SAMPLE,
                merge(Mode.SAME_SAMPLE, run(100, 10, 20, 30), run(100, 10, 10, 30)),
                run(200, 10, 50, 20));

        assertFirstBin(merged, "/A/sigma", 0, 10 * 80 / 400.0);
        assertFirstBin(merged, "/A/sigma", 1, 15 * 80 / 400.0);
        assertFirstBin(merged, "/A/shape", 1, 0.5);
        assertFirstBin(merged, "/A/count", 0, 160);
        assertFirstBin(merged, "/A/ratio", 0, (1.5 + 3 + 2 * 0.4) / 4);
        assertThat(variation(merged)).isCloseTo(15, within(1e-12));
        assertThat(merged.annotation(HistogramSet.WARNING)).contains("averaged over the runs (/A/ratio)");
    }

    @Test
    void processesAddTheirCrossSectionsButNotTheirShapes() {
        HistogramSet sum = merge(Mode.ADD, run(100, 10, 20, 30), run(200, 40, 50, 20));

        assertFirstBin(sum, "/A/sigma", 0, 2 + 10);
        assertFirstBin(sum, "/A/sigma", 1, 3 + 45 / 4.0);
        assertFirstBin(sum, "/A/shape", 0, 12.0 / (5 + 14));
        assertThat(variation(sum)).isCloseTo(60, within(1e-12));
        assertThat(sum.find("/A/ratio")).isEmpty();
        assertThat(sum.annotation(HistogramSet.WARNING)).contains("left out (/A/ratio)");
    }

    @Test
    void oneFileTwiceIsRefused() {
        assertThatThrownBy(() -> merge(Mode.SAME_SAMPLE, run(100, 10, 20, 30), run(100, 10, 20, 30)))
                .hasMessageStartingWith("b: holds events that a holds too");
    }
}
