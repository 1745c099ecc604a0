package org.laddermc.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.report.Curves.bins;

import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Point;
import org.laddermc.report.Series.Style;
import org.xml.sax.InputSource;

class PlotTest {
    private static Plot plot() {
        return new Plot("$p_T$ <script>")
                .y("y", true)
                .add(Series.of("data", Style.DATA, bins(1, 1000, 100, 10)))
                .add(Series.of("ours", Style.STEPS, bins(1, 1000, 100, 10)))
                .ratio("Ratio");
    }

    /** Writes both formats, for the test that runs it in a JVM of its own. */
    public static void main(String[] args) {
        plot().write(Path.of(args[0], "a.svg"));
        plot().write(Path.of(args[0], "a.pdf"));
    }

    @Test
    void decadesAreEquallyFarApartOnALogarithmicAxis() {
        Matcher step = Pattern.compile("d=\"M\\S+ ([\\d.]+)L\\S+ \\1L\\S+ ([\\d.]+)L\\S+ \\2L\\S+ ([\\d.]+)L\\S+ \\3\"")
                .matcher(plot().svg());
        assertThat(step.find()).isTrue();
        double first = Double.parseDouble(step.group(2)) - Double.parseDouble(step.group(1));
        double second = Double.parseDouble(step.group(3)) - Double.parseDouble(step.group(2));
        assertThat(first).isGreaterThan(100).isCloseTo(second, within(0.03));
    }

    @Test
    void filesAreTheSameInAnyLocaleAndNeedNoFontSystem(@TempDir Path folder) throws Exception {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=ar",
                        "-Duser.country=EG",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PlotTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String classes = new String(other.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(other.waitFor()).isZero();
        assertThat(classes).contains("org.freehep.graphicsio.pdf").doesNotContain("sun.font.FontManager");
        assertThat(folder.resolve("a.svg")).hasContent(plot().svg());
        assertThat(Files.readString(folder.resolve("a.pdf"), ISO_8859_1))
                .startsWith("%PDF-1.4")
                .isEqualTo(new String(VectorFiles.pdf(plot()), ISO_8859_1));
    }

    @Test
    void anyNumbersGiveAWellFormedDrawing() throws Exception {
        double[] odd = {0, 1, -1, 2.5, 1e-320, 1e308, -1e308, 1e-30, 1 + 1e-15, Double.NaN, Double.POSITIVE_INFINITY};
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            List<Point> points = new ArrayList<>();
            for (int i = trial % 4; i > 0; i--) {
                double[] n =
                        random.ints(4, 0, odd.length).mapToDouble(at -> odd[at]).toArray();
                points.add(Point.of(Coordinate.of(n[0], n[1]), Coordinate.of(n[2], n[3])));
            }
            Series curve = Series.of("a", Style.values()[random.nextInt(4)], points)
                    .with(new Series.Band(
                            "b",
                            random.nextBoolean(),
                            points.stream().map(Point::x).toList()));
            Plot plot = new Plot("<&")
                    .x("", random.nextBoolean())
                    .y("", random.nextBoolean())
                    .add(curve)
                    .add(curve)
                    .ratio("");
            assertThat(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(new InputSource(new StringReader(plot.svg())))
                            .getDocumentElement()
                            .getTagName())
                    .isEqualTo("svg");
            assertThat(new String(VectorFiles.pdf(plot), ISO_8859_1).toLowerCase(Locale.ROOT))
                    .doesNotContain("nan", "infinity");
        }
    }

    @Test
    void ticksHaveRoundLabels() {
        assertThat(labels(new Scale(-0.21, 0.45, false)))
                .containsExactly("−0.2", "−0.1", "0", "0.1", "0.2", "0.3", "0.4");
        assertThat(labels(new Scale(15, 3000, true))).containsExactly("100", "1000");
        assertThat(labels(new Scale(40, 600, true))).containsExactly("50", "100", "200", "500");
        assertThat(labels(new Scale(9e-4, 20, true))).containsExactly("$10^{-3}$", "$10^{-2}$", "$10^{-1}$", "1", "10");
        assertThat(labels(new Scale(0, 1.3e6, false))).startsWith("0", "0.2·$10^{6}$");
    }

    @Test
    void theLegendAvoidsTheCurves() {
        List<Series> rising = List.of(Series.of("ours", Style.STEPS, bins(1, 10, 50, 92)));
        Frame frame =
                new Frame(new Rectangle2D.Double(0, 0, 450, 300), new Scale(0, 3, false), new Scale(0, 100, false));
        assertThat(new Legend(rising, List.of(Pen.of(0)))
                        .freePlace(frame)
                        .orElseThrow()
                        .getMaxX())
                .isLessThan(150);
    }

    @Test
    void ratiosAndChiSquaredUseOnlySharedFilledBins() {
        List<Point> ours = new ArrayList<>(bins(1, 12, 5, 0, 7));
        ours.set(2, Point.of(Coordinate.between(2, 3), Coordinate.of(0, 0)));
        List<Point> data = List.of(
                Point.of(Coordinate.between(0, 1.0001), new Coordinate(8, 9, Math.sqrt(3))),
                Point.of(Coordinate.of(1.3, 0), Coordinate.of(4, 0)),
                Point.of(Coordinate.between(2, 3), Coordinate.of(1, 0.01)),
                Point.of(Coordinate.between(3, 5), Coordinate.of(1, 1)));
        assertThat(ChiSquared.of(ours, data).bins()).isEqualTo(2);
        assertThat(ChiSquared.of(ours, data).sum()).isCloseTo(16.0 / 4 + 1, within(1e-12));
        Series ratio = Series.of("", Style.STEPS, ours).relativeTo(Series.of("", Style.DATA, data), false);
        assertThat(ratio.points().stream().map(point -> point.measured().value()))
                .containsExactly(1.5, 1.25, Double.NaN, Double.NaN);
    }

    private static List<String> labels(Scale scale) {
        return scale.ticks(7).stream()
                .map(Scale.Tick::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }
}
