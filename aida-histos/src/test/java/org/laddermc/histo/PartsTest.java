package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.histo.Merger.Mode;
import org.laddermc.histo.conventions.Fingerprints;
import org.laddermc.io.InputException;

/** What a merge knows of its runs: overlapping windows, events that come twice, and missing shards. */
class PartsTest {
    private static final String Z = "process: z;lepton: e;mass: [66, 116];cuts:;  boson-pt: [0, .inf];";
    private static final String DIS = "process: dis-nc;energies: [25, 1000];q2: [100, .inf];x: [0, 1];y: [0, 1];";

    private int files;

    /** Returns a run with a card whose lines are parted by semicolons; a later line replaces an earlier one. */
    private HistogramSet.Builder run(String version, String card, int held) {
        Counter all = new Counter(1);
        all.set(0, 0, held, held, held);
        return HistogramSet.builder(List.of(""))
                .totals(new Totals(all, null, 10, 0.1))
                .annotate(HistogramSet.GENERATOR, "LadderMC " + version + ", PDF builtin/0")
                .annotate(HistogramSet.CARD, ("seed: 1;events: 600;" + card + ";").replace(';', '\n'))
                .annotate(HistogramSet.ORIGINS, "origin" + files++)
                .raw("/n", all)
                .result("/n", Recipe.crossSection("/n", 1), Map.of());
    }

    private HistogramSet run(String card, int held) {
        return run("0.2.0", card, held).build();
    }

    private static HistogramSet merge(Mode mode, HistogramSet... runs) {
        Merger merger = new Merger(mode);
        for (int i = 0; i < runs.length; i++) {
            merger.add("abcd".substring(i, i + 1), runs[i]);
        }
        return merger.result();
    }

    private static String cautions(Mode mode, HistogramSet... runs) {
        return merge(mode, runs).annotation(HistogramSet.WARNING);
    }

    private static void refused(String message, Mode mode, HistogramSet... runs) {
        assertThatThrownBy(() -> merge(mode, runs))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z | seed: 2 | mass: [80, 200] | z with mass from 80 to 116,
            z | pdf: A | pdf: B | z with mass from 66 to 116,
            z | order: lo | cuts:;  lepton-pt: 25 | z with mass from 66 to 116,
            z | seed: 2 | cuts:;  boson-pt: [100, .inf] | z with mass from 66 to 116 and cuts.boson-pt from 100 up,
            dis | q2: [10, 150] | seed: 2 | dis-nc with q2 from 100 to 150,
            dis | x: [1e-3, 0.1] | x: [0.05, 1] | dis-nc with q2 from 100 up and x from 0.05 to 0.1,
            dis | y: [0, 0.6] | y: [0.5, 1] | dis-nc with q2 from 100 up and y from 0.5 to 0.6,
            """)
    void addingNamesTheOverlap(String process, String first, String second, String overlap) {
        String card = process.equals("z") ? Z : DIS;
        refused(
                "b: overlaps a: both hold process " + overlap,
                Mode.ADD,
                run(card + first, 600),
                run(card + second, 600));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z | order: nlo | mass: [116, 200]
            z | order: nlo | lepton: mu
            z | process: w+ | process: w-
            z | cuts:;  boson-pt: [0, 50] | cuts:;  boson-pt: [50, .inf]
            dis | order: nlo | process: dis-cc
            dis | y: [0, 0.5] | y: [0.5, 1]
            dis | x: [0, 0.01] | q2: [1000, .inf]
            """)
    void partsThatShareNoCollisionAdd(String process, String first, String second) {
        String card = process.equals("z") ? Z : DIS;
        assertThat(cautions(Mode.ADD, run(card + first, 600), run(card + second, 600)))
                .isEmpty();
    }

    @Test
    void otherCouplingsMayBeMeant() {
        assertThat(cautions(Mode.ADD, run(Z, 600), run(Z + "seed: 2;electroweak:;  z-mass: 100", 600)))
                .startsWith(
                        "b: overlaps a: both hold process z with mass from 66 to 116 and differ in electroweak.z-mass");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum.yoda", "sum.aida"})
    void aSumRemembersItsParts(String name, @TempDir Path folder) {
        Path file = folder.resolve(name);
        HistogramFiles.write(file, merge(Mode.ADD, run(Z, 600), run(Z + "mass: [200, 400]", 600)));
        HistogramSet sum = HistogramFiles.read(file);

        assertThat(cautions(Mode.ADD, sum, run(Z + "mass: [116, 200]", 600))).isEmpty();
        refused("mass from 300 to 400", Mode.ADD, run(Z + "mass: [300, 500]", 600), sum);
    }

    @Test
    void aSumOfTheFirstReleaseHasItsPartsInItsCards() {
        HistogramSet sum = run("0.1.0", Z + "---;" + Z + "mass: [200, 400]", 1200)
                .annotate(HistogramSet.ORIGINS, "x y")
                .build();

        refused("mass from 300 to 400", Mode.ADD, sum, run(Z + "mass: [300, 500]", 600));
    }

    @Test
    void eventsOfOneSeedMustNotComeTwice() {
        HistogramSet second = run(Z + "shard: 2/3", 200);
        refused(
                "shard 2/3 of 600 events and a run of 600 events, both of seed 1, share 200",
                Mode.FORCED,
                run(Z, 600),
                second);
        refused("share 100", Mode.SAME_SAMPLE, run(Z + "shard: 1/2", 300), second);
        refused("share 50", Mode.SAME_SAMPLE, run(Z + "events: 250;variations:;  scales: true", 250), second);
        refused("share 200", Mode.SAME_SAMPLE, merge(Mode.SAME_SAMPLE, run(Z + "seed: 2", 600), run(Z, 600)), second);
        refused(
                "share 200",
                Mode.SAME_SAMPLE,
                run("0.1.0", Z, 600).build(),
                run("0.1.0", Z, 200).build());

        assertThat(cautions(Mode.SAME_SAMPLE, run(Z, 600), run(Z + "seed: 2", 600)))
                .isEmpty();
        assertThat(cautions(Mode.SAME_SAMPLE, run(Z, 250), run(Z, 350)))
                .as("one file cut in two")
                .isEmpty();
    }

    @Test
    void eventsAreRecognisedWithoutACard() {
        HistogramSet both = merge(Mode.SAME_SAMPLE, hashed(0, 2000), hashed(2000, 4000));

        assertThat(both.annotation(Fingerprints.KEY)).isEqualTo(hashed(0, 4000).annotation(Fingerprints.KEY));
        refused("b: holds events that a holds too", Mode.SAME_SAMPLE, both, hashed(3500, 6000));
    }

    private HistogramSet hashed(int from, int to) {
        LongStream hashes = LongStream.range(from, to).map(event -> event * 0x9E3779B97F4A7C15L);
        return run("", "", to - from)
                .annotate(Fingerprints.KEY, Fingerprints.NONE.with(hashes).toString())
                .build();
    }

    @Test
    void aMissingShardIsMentionedUntilItComes() {
        HistogramSet some = merge(Mode.SAME_SAMPLE, run(Z + "shard: 1/3", 200), run(Z + "shard: 3/3", 200));

        assertThat(some.annotation(HistogramSet.WARNING))
                .isEqualTo("the run is incomplete: 400 of the 600 events of seed 1 are here; shard 2/3 is missing");
        assertThat(some.annotation(HistogramSet.CARD)).doesNotContain("shard");
        assertThat(cautions(Mode.SAME_SAMPLE, some, run(Z + "shard: 2/3", 200))).isEmpty();
        assertThat(cautions(Mode.SAME_SAMPLE, some, run(Z + "shard: 2/3", 50))).endsWith("shard 2/3 is cut short");
        assertThat(cautions(
                        Mode.SAME_SAMPLE,
                        run("0.1.0", Z, 200).build(),
                        run("0.1.0", Z, 200).build()))
                .endsWith("a shard is missing or cut short");
    }

    @Test
    void runsOfOneSeedThatAreNotIndependentDrawACaution() {
        assertThat(cautions(
                        Mode.ADD,
                        run("0.1.0", Z, 600).build(),
                        run("0.1.0", Z + "lepton: mu", 600).build()))
                .startsWith("b and a were made from the same random numbers");
        assertThat(cautions(Mode.SAME_SAMPLE, run(Z, 600), run(Z + "unweighted: false", 600)))
                .startsWith("b and a were made from the same random numbers");
    }

    @Test
    void theRecoilsOfTwoReleasesAreAveragedOnlyByForce() {
        HistogramSet old = run("0.1.0", Z, 600).build();
        HistogramSet current = run(Z + "ladder:;  conversion-scale: 0.4", 600);

        refused("b: is from LadderMC 0.2.0 and a from 0.1.0", Mode.SAME_SAMPLE, old, current);
        assertThat(cautions(Mode.FORCED, old, current)).isEmpty();
        assertThat(cautions(Mode.SAME_SAMPLE, run("0.1.0", DIS, 600).build(), run(DIS + "seed: 2", 600)))
                .isEmpty();
    }
}
