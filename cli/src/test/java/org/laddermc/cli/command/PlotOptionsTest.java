package org.laddermc.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.cli.Cli;
import org.laddermc.cli.Summaries;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.PointSet;

class PlotOptionsTest {
    @TempDir
    Path folder;

    @Test
    void aRunWritesItsNumbersAndPlotsThatSayWhatTheyShow() throws IOException {
        Path card = Files.writeString(folder.resolve("z.yaml"), """
                process: z
                events: 200
                precision: 0.1
                analyses: [ATLAS_2019_I1768911]
                histograms: {y: {of: boson.y, bins: [-6, 6], where: boson.mass > 1}}
                """);
        Path yoda = folder.resolve("z.yoda");
        Path csv = folder.resolve("z.csv");
        assertThat(Cli.run(
                                "generate",
                                card,
                                "--out",
                                yoda,
                                "--out",
                                csv,
                                "--out",
                                folder.resolve("z.json"),
                                "--plots",
                                folder)
                        .status())
                .isZero();

        String[] row = Files.readAllLines(csv).stream()
                .filter(line -> line.startsWith("/CARD/y,-6.0,6.0,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        assertThat(12 * Double.parseDouble(row[3]))
                .isCloseTo(HistogramFiles.read(yoda).totals().orElseThrow().crossSection(), within(1e-6));
        assertThat(Summaries.read(folder.resolve("z.json"))).containsKeys("histograms", "cross_section_pb");
        Cli.run("convert", yoda, folder.resolve("again.csv"));
        assertThat(folder.resolve("again.csv")).hasSameBinaryContentAs(csv);
        assertThat(Cli.run("merge", csv, "--out", yoda).err()).contains("is not read back");

        assertThat(folder.resolve("index.html"))
                .content(UTF_8)
                .contains("<a href=\"#CARD_y\">y</a>", "<figure id=\"CARD_y\">", "<a href=\"CARD_y.csv\">CSV</a>")
                .contains(
                        "pp at √s = 13 TeV,  NLO,  PDF MSTW",
                        "boson.mass &gt; 1",
                        "ATLAS_2019_I1768911,  p_T^ℓ &gt; 27 GeV");
        assertThat(folder.resolve("CARD_y.csv")).content(UTF_8).contains(row[3]);
    }

    @Test
    void dataComeFromACsvOfTheHistogramsName() throws IOException {
        Path data = Files.writeString(folder.resolve("h.csv"), "low;high;value;error\n1;2;10,5;0,25\n");
        Cli result = compare("--data", data);
        assertThat(result.out()).containsPattern("/A/h +4 +1  a against data");
        assertThat(folder.resolve("out/A_h.csv"))
                .content(UTF_8)
                .contains("/h,1.0,2.0,10.5,0.25,,,,Data\n", "/A/h,0.0,1.0,1.0,0.0,,,,a\n");

        Path other = Files.writeString(folder.resolve("other.csv"), "low,high,value,error\n0,3,1,1\n");
        assertThat(compare("--data", other, "--match", "h=" + other).err()).contains("none of the histogram's bins");

        Path inTheWay = Files.copy(data, folder.resolve("out/A_h.csv"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(compare("--data", inTheWay).err()).contains("would replace this input");
        assertThat(inTheWay).hasSameBinaryContentAs(data);
    }

    /** Sample a is red and has the values 1, 10 and 100; sample b has twice those. */
    @Test
    void rangesAndScalesMoveTheCurves() throws IOException {
        double[] linear = heightsOfRed("--x-range=1:2", "--y-range=0:40", "--no-log-y", "--ratio-range=0:2");
        assertThat(linear).containsExactly(new double[] {0.25, 0.5}, within(0.01));
        double[] logarithmic =
                heightsOfRed("--x-range=2:", "--y-range=1:1000", "--log-y", "--ratio-range=0:2", "--reference=b");
        assertThat(logarithmic).containsExactly(new double[] {2.0 / 3, 0.25}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--x-range=5:1 | --x-range: expected LOW:HIGH",
                        "--ratio-range=0,5:1,5 | --ratio-range: expected LOW:HIGH",
                "--y-range=0:1 --log-y | a logarithmic axis must lie above 0", "--reference=c | the samples are a, b"
            })
    void badOptionsAreRefused(String options, String message) {
        Cli result = compare((Object[]) options.split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** Returns where the red curve crosses a column of the PNG, as a share of the height of each panel. */
    private double[] heightsOfRed(Object... options) throws IOException {
        assertThat(compare(Stream.concat(Stream.of("--png"), Stream.of(options)).toArray())
                        .status())
                .isZero();
        BufferedImage image = ImageIO.read(folder.resolve("out/A_h.png").toFile());
        int[] frames = rows(image, 275, rgb -> (rgb & 0xe0e0e0) == 0);
        int[] red = rows(image, 275, rgb -> (rgb >> 16 & 0xff) > 180 && (rgb >> 8 & 0xff) < 90);
        int last = frames.length - 1;
        return new double[] {
            (double) (frames[last - 2] - red[0]) / (frames[last - 2] - frames[last - 3]),
            (double) (frames[last] - red[1]) / (frames[last] - frames[last - 1])
        };
    }

    private static int[] rows(BufferedImage image, int column, IntPredicate colour) {
        return IntStream.range(100, image.getHeight() - 170)
                .filter(y -> colour.test(image.getRGB(column, y)) && !colour.test(image.getRGB(column, y - 1)))
                .toArray();
    }

    private Cli compare(Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of("compare", sample("a", 1), sample("b", 2), "--out", folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    private Path sample(String name, double factor) {
        List<Point> points = IntStream.range(0, 3)
                .mapToObj(i ->
                        Point.of(Coordinate.between(i, i + 1), Coordinate.of(factor * Math.pow(10, i), factor - 1)))
                .toList();
        Path file = folder.resolve(name + ".yoda");
        HistogramFiles.write(
                file,
                HistogramSet.builder(List.of(""))
                        .add(new Item("/A/h", PointSet.of(2, points), Map.of()))
                        .build());
        return file;
    }
}
