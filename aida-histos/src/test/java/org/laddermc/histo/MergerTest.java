package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.histo.Runs.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.histo.Merger.Mode;
import org.laddermc.io.InputException;

class MergerTest {
    @Test
    void shardsInEitherFormatGiveTheWholeRun(@TempDir Path folder) {
        int[] cuts = {0, 3, 700, 800, 3000};
        Merger merger = new Merger(Mode.SAME_SAMPLE);
        for (int i = 0; i < 4; i++) {
            Path file = folder.resolve(i + (i % 2 == 0 ? ".yoda" : ".aida.gz"));
            HistogramFiles.write(file, run(cuts[i], cuts[i + 1], 1).build());
            merger.add(file.toString(), HistogramFiles.read(file));
        }
        HistogramSet whole = run(0, 3000, 1).build();
        Runs.assertSameItems(merger.result().items(), whole.items(), 1e-11);
        Totals merged = merger.result().totals().orElseThrow();
        Totals expected = whole.totals().orElseThrow();
        assertThat(merged.events()).isEqualTo(3000);
        assertThat(merged.crossSection()).isCloseTo(expected.crossSection(), within(1e-12));
        assertThat(merged.crossSectionError()).isCloseTo(expected.crossSectionError(), within(1e-12));
        assertThat(merged.negativeShare()).isCloseTo(expected.negativeShare(), within(1e-12));
    }

    @Test
    void weightsThatSumToTheCrossSectionCountByEvents() {
        HistogramSet merged = merge(Mode.SAME_SAMPLE, run(0, 500, 1.0 / 500), run(500, 3000, 1.0 / 2500));
        Runs.assertSameItems(merged.results(), run(0, 3000, 1.0 / 500).build().results(), 1e-11);
    }

    @Test
    void oneSharedEstimateKeepsItsError() {
        Totals totals = merge(Mode.SAME_SAMPLE, simple(100, 10, 30), simple(300, 10, 60))
                .totals()
                .orElseThrow();
        assertThat(totals.crossSection()).isEqualTo(10);
        assertThat(totals.crossSectionError()).isEqualTo(0.1);
    }

    @Test
    void addedProcessesSumTheirPicobarns() {
        HistogramSet sum = merge(Mode.ADD, simple(100, 10, 30), simple(1000, 40, 500));
        assertThat(((Binned) Runs.content(sum, "/h")).sumW(1, 0)).isCloseTo(3 + 20, within(1e-12));
        assertThat(((Binned) Runs.content(sum, "/h")).sumW2(1, 0)).isCloseTo(0.3 + 0.8, within(1e-12));
        assertThat(sum.totals().orElseThrow().crossSection()).isEqualTo(50);
        Totals twins = merge(Mode.ADD, simple(100, 10, 30), simple(100, 10, 40))
                .totals()
                .orElseThrow();
        assertThat(twins.crossSection()).isEqualTo(20);
        assertThat(twins.crossSectionError()).isCloseTo(Math.hypot(0.1, 0.1), within(1e-15));
    }

    @Test
    void runsThatDoNotBelongTogetherAreRefused() {
        refused(Mode.SAME_SAMPLE, simple(100, 12, 5), "b: its cross section, 12 pb, is not that of a, 10 pb");
        refused(Mode.SAME_SAMPLE, simple(100, 10, 30), "b: holds events that a holds too");
        refused(Mode.SAME_SAMPLE, simple(90, 10, 5).annotate("Setup", "process: w+"), "b: has 'process: w+' where");
        refused(Mode.ADD, simple(90, 10, 5).annotate("Setup", "beams: ep"), "b: has 'beams: ep' where");
        refused(Mode.FORCED, simple(90, 10, 5).raw("/more", new Counter(1)), "b: has /RAW/more, which a lacks");
        refused(Mode.FORCED, run(0, 9, 1), "b: has the weight MUR=2__MUF=1, which a lacks");
        refused(Mode.FORCED, simple(90, 10, 5, Axis.of(0, 2), 1), "b: /h has other bins than in a");
        refused(Mode.FORCED, simple(90, 10, 5, Axis.of(0, 1), 2), "b: /h is normalised in another way than in a");
        refused(Mode.FORCED, HistogramSet.builder(List.of("")), "b: has no cross section");
        refused(Mode.FORCED, simple(9, 10, 5).add(new Item("/x", new Counter(1), Map.of())), "b: /x does not say how");
        assertThat(merge(Mode.FORCED, simple(100, 10, 30), simple(300, 14, 5))
                        .totals()
                        .orElseThrow()
                        .crossSection())
                .isEqualTo(13);
    }

    private static void refused(Mode mode, HistogramSet.Builder second, String message) {
        assertThatThrownBy(() -> merge(mode, simple(100, 10, 30), second))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    private static HistogramSet merge(Mode mode, HistogramSet.Builder a, HistogramSet.Builder b) {
        Merger merger = new Merger(mode);
        merger.add("a", a.build());
        merger.add("b", b.build());
        return merger.result();
    }

    private static HistogramSet.Builder simple(int events, double picobarns, int passed) {
        return simple(events, picobarns, passed, Axis.of(0, 1), 1);
    }

    private static HistogramSet.Builder simple(int events, double picobarns, int passed, Axis axis, double factor) {
        Counter all = new Counter(1);
        all.set(0, 0, events, events, events);
        Histogram1D histogram = new Histogram1D(axis, 1);
        histogram.set(1, 0, passed, passed, passed, 0, 0);
        return HistogramSet.builder(List.of(""))
                .totals(new Totals(all, null, picobarns, 0.1))
                .raw("/h", histogram)
                .result("/h", Recipe.crossSection("/h", factor), Map.of());
    }
}
