package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.io.InputFile;

/** Made-up runs with every kind of object and recipe. */
final class Runs {
    static final List<String> WEIGHTS = List.of("Default", "MUR=2__MUF=1", "odd/name [1]");

    private Runs() {}

    /** Returns the run of events {@code from} to {@code to}, whose weights are multiplied by {@code unit}. */
    static HistogramSet.Builder run(int from, int to, double unit) {
        Axis axis = Axis.of(0, 1, 2.5, 4);
        Histogram1D plus = new Histogram1D(axis, 3);
        Histogram1D minus = new Histogram1D(axis, 3);
        Histogram2D map = new Histogram2D(axis, Axis.linear(2, -1, 1), 3);
        Profile1D profile = new Profile1D(axis, 3);
        Counter all = new Counter(3);
        Counter negative = new Counter(3);
        for (int event = from; event < to; event++) {
            SplittableRandom random = new SplittableRandom(event);
            double x = random.nextDouble(-0.5, 4.5);
            double y = random.nextDouble(-1.5, 1.5);
            double w = unit * random.nextDouble(-20, 100);
            double[] weights = {w, w * (1 + x / 10), w * 0.9};
            (y > -0.3 ? plus : minus).fill(x, weights);
            map.fill(x, y, weights);
            profile.fill(x, y, weights);
            all.fill(weights);
            if (w < 0) {
                negative.fill(weights);
            }
        }
        int events = to - from;
        return HistogramSet.builder(WEIGHTS)
                .totals(new Totals(all, negative, all.sumW(0, 0) / unit / events, 35 / Math.sqrt(events)))
                .raw("/A/plus", plus)
                .raw("/A/minus", minus)
                .raw("/A/map", map)
                .raw("/A/profile", profile)
                .raw("/A/count", all)
                .result("/A/plus", Recipe.crossSection("/A/plus", 0.5), Map.of(Item.X_LABEL, "$p_T^\\mu$ [GeV]"))
                .result("/A/shape", Recipe.normalise("/A/plus", 1, true), Map.of(Item.TITLE, "a: <b> & \"c\" # END d"))
                .result("/A/inside", Recipe.normalise("/A/map", 2, false), Map.of())
                .result("/A/bins", Recipe.crossSectionPerBin("/A/plus", 1), Map.of())
                .result("/A/ratio", Recipe.ratio("/A/plus", "/A/minus", 1), Map.of())
                .result("/A/asymmetry", Recipe.asymmetry("/A/plus", "/A/minus", 100), Map.of())
                .result("/A/profile", Recipe.copy("/A/profile"), Map.of())
                .result("/A/count", Recipe.crossSection("/A/count", 1), Map.of());
    }

    static HistogramSet read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static HistogramSet read(byte[] bytes) {
        return HistogramFormats.read(InputFile.of(new ByteArrayInputStream(bytes), "f"));
    }

    static Content content(HistogramSet set, String path) {
        return set.find(path).orElseThrow().content();
    }

    /** Compares every number of every item, to a relative tolerance. */
    static void assertSameItems(List<Item> actual, List<Item> expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (Item wanted : expected) {
            Item found = actual.stream()
                    .filter(item -> item.path().equals(wanted.path()))
                    .findFirst()
                    .orElseThrow();
            assertThat(found.annotations()).isEqualTo(wanted.annotations());
            assertThat(found.content()).hasSameClassAs(wanted.content());
            double[] a = numbers(found.content());
            double[] b = numbers(wanted.content());
            assertThat(a).as(wanted.path()).hasSameSizeAs(b);
            for (int i = 0; i < b.length; i++) {
                if (Double.compare(a[i], b[i]) != 0) {
                    assertThat(Math.abs(a[i] - b[i])).as(wanted.path()).isLessThanOrEqualTo(tolerance * Math.abs(b[i]));
                }
            }
        }
    }

    private static double[] numbers(Content content) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int stream = 0; stream < content.streams(); stream++) {
            for (Point point : content.points(stream)) {
                point.coordinates()
                        .forEach(c -> numbers.add(c.value()).add(c.minus()).add(c.plus()));
            }
            for (int cell = 0; content instanceof Binned binned && cell < binned.cells(); cell++) {
                numbers.add(binned.entries(cell));
                Arrays.stream(binned.sums(cell, stream)).forEach(numbers);
            }
        }
        return numbers.build().toArray();
    }
}
