package org.laddermc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.analysis.Events.out;
import static org.laddermc.analysis.Events.pp;
import static org.laddermc.analysis.Events.valueAt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.event.weights.Subevent;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Content;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Point;

class AnalysisRunTest {
    private static final CrossSection TEN = new CrossSection(10, 1);
    private static final Plot PLOT = Plot.spectrum("Title", "p_T", "GeV").logY();

    /** Uses every kind of booking and of result. */
    static class Everything implements Analysis {
        private Histo all;
        private Histo hard;
        private Histo soft;
        private Histo share;
        private Histo2D plane;
        private Profile mean;
        private Tally count;

        @Override
        public void book(Booking book) {
            Axis axis = Axis.of(0, 2);
            all = book.histogram("all", axis, PLOT);
            hard = book.histogram("hard", axis);
            soft = book.histogram("soft", axis);
            share = book.histogram("share", axis, PLOT);
            plane = book.histogram("plane", axis, axis, PLOT);
            mean = book.profile("mean", axis, PLOT);
            count = book.tally("count", PLOT);
        }

        @Override
        public void analyse(EventView event) {
            double pt = event.particles().get(0).momentum().pt();
            all.fill(1);
            (pt > 10 ? hard : soft).fill(1);
            share.fill(1, 3);
            plane.fill(1, 1);
            mean.fill(1, pt);
            count.fill();
        }

        @Override
        public void finish(Results results) {
            results.normaliseTo(share, count);
            results.shape("shape", all, PLOT);
            results.ratio("ratio", hard, soft, PLOT);
            results.efficiency("efficiency", hard, all, PLOT);
            results.asymmetry("asymmetry", hard, soft, 100, PLOT);
        }
    }

    private static HistogramSet run(RunInfo info, List<String> weights) {
        AnalysisRun run = new AnalysisRun(List.<Supplier<Analysis>>of(Everything::new), info, weights);
        run.prepare(List.of(Events.weighted(new double[] {4, 8, 2}, out(11, 20, 0, 0))))
                .append();
        run.prepare(List.of(
                        Events.weighted(new double[] {2, 4, 1}, out(11, 5, 0, 0)),
                        Events.weighted(new double[] {-1, -2, 0}, out(11, 5, 0, 0))))
                .append();
        return run.finish(TEN);
    }

    private static double value(HistogramSet set, String name, int stream) {
        return set.find("/Everything/" + name)
                .orElseThrow()
                .content()
                .points(stream)
                .get(0)
                .measured()
                .value();
    }

    @Test
    void carriesEveryWeightThroughEveryKindOfResult() {
        RunInfo info = Events.run(pp(13000), "Default", "twice", "other");
        HistogramSet set = run(info, info.weightNames());

        Map<String, Double> expected = Map.of(
                "all",
                5.0,
                "share",
                1.5,
                "plane",
                2.5,
                "mean",
                17.0,
                "count",
                10.0,
                "shape",
                0.5,
                "ratio",
                4.0,
                "efficiency",
                0.8,
                "asymmetry",
                60.0);
        assertThat(set.results()).hasSize(expected.size());
        expected.forEach(
                (name, value) -> assertThat(value(set, name, 0)).as(name).isCloseTo(value, within(1e-12)));
        assertThat(value(set, "all", 1)).isEqualTo(10);
        assertThat(value(set, "ratio", 2)).isEqualTo(2);
        assertThat(set.totals().orElseThrow().negativeShare()).isCloseTo(1.0 / 7, within(1e-12));
        assertThat(set.find("/Everything/all").orElseThrow().annotations())
                .containsEntry("XLabel", "$p_T$ [GeV]")
                .containsEntry("YLabel", "$d\\sigma/d p_T$ [pb/GeV]")
                .containsEntry("LogY", "1");
    }

    @Test
    void recordsWhereTheEventsCameFrom() {
        List<RunInfo.Tool> tools = List.of(
                new RunInfo.Tool("LadderMC", "1", ""), new RunInfo.Tool("PDF members", "replicas", "first=1 count=2"));
        String card = "process: z\nseed: 4\nbias:\n  mass: 2\ncuts:\n  lepton-pt: 5\n";
        RunInfo info = new RunInfo(pp(13000), TEN, List.of("Default", "a", "b"), 0, tools, card);

        assertThat(run(info, info.weightNames()).annotations())
                .containsEntry(HistogramSet.GENERATOR, "LadderMC 1")
                .containsEntry(HistogramSet.CARD, card)
                .containsEntry(HistogramSet.PDF_MEMBERS, "replicas first=1 count=2")
                .containsEntry(HistogramSet.SETUP, "beams: p p at 13000 GeV\nprocess: z\ncuts:\n  lepton-pt: 5")
                .containsKey(HistogramSet.ORIGINS)
                .doesNotContainKey(HistogramSet.WARNING);
        HistogramSet fewer = run(info, List.of("Default", "b"));
        assertThat(value(fewer, "ratio", 1)).isEqualTo(2);
        assertThat(fewer.annotations()).doesNotContainKey(HistogramSet.PDF_MEMBERS);
    }

    @Test
    void batchesPreparedAtOnceGiveTheSameBits() {
        Random random = new Random(2);
        List<List<Event>> batches = Stream.generate(() -> Stream.generate(() -> Events.weighted(
                                new double[] {random.nextGaussian() + 1},
                                out(11, random.nextDouble(20, 60), random.nextGaussian(), 0),
                                out(-11, 45, random.nextGaussian(), random.nextDouble(2, 4))))
                        .limit(200)
                        .toList())
                .limit(20)
                .toList();
        List<List<Point>> points = new ArrayList<>();
        for (Stream<List<Event>> stream : List.of(batches.stream(), batches.parallelStream())) {
            AnalysisRun run = new AnalysisRun(Analyses.select(List.of("mc_z", "MC_Z", "MC_XS")), Events.run(pp(13000)));
            stream.map(run::prepare).toList().forEach(EventSink.Prepared::append);
            HistogramSet set = run.finish(TEN);
            assertThat(valueAt(set, "/MC_XS/XS", 0)).isCloseTo(10, within(1e-9));
            points.add(set.items().stream()
                    .flatMap(item -> item.content().points(0).stream())
                    .toList());
        }
        assertThat(points.get(1)).isEqualTo(points.get(0));
    }

    /** Fills at the first particle's pT, as many times as there are particles. */
    static class Repeats implements Analysis {
        private Histo pt;

        @Override
        public void book(Booking book) {
            pt = book.histogram("pt", Axis.linear(2, 0, 2), PLOT);
        }

        @Override
        public void analyse(EventView event) {
            event.particles()
                    .forEach(any -> pt.fill(event.particles().get(0).momentum().pt()));
        }
    }

    @Test
    void aLongBatchAndManyFillsOfOneEventKeepTheirOwnWeights() {
        List<Event> batch = new ArrayList<>();
        for (int i = 1; i <= 2500; i++) {
            Particle[] particles = new Particle[i == 1500 ? 3000 : 1];
            Arrays.fill(particles, out(211, i % 2 + 0.5, 0, 0));
            batch.add(Events.weighted(new double[] {1, i}, particles));
        }
        AnalysisRun run = new AnalysisRun(List.<Supplier<Analysis>>of(Repeats::new), Events.run(pp(100), "a", "b"));
        run.prepare(batch).append();
        Content pt = run.finish(new CrossSection(2500, 0))
                .find("/Repeats/pt")
                .orElseThrow()
                .content();
        assertThat(pt.points(0)).extracting(point -> point.measured().value()).containsExactly(1250.0 + 2999, 1250.0);
        assertThat(pt.points(1))
                .extracting(point -> point.measured().value())
                .containsExactly(1250.0 * 1251 + 2999 * 1500, 1250.0 * 1250);
    }

    @Test
    void aFillWithNanNamesTheEventAndTheLine() {
        AnalysisRun run = new AnalysisRun(List.<Supplier<Analysis>>of(Repeats::new), Events.run(pp(100)));
        Event good = Events.event(out(211, 1, 0, 0));
        Event bad = Events.event(out(211, Double.NaN, 0, 0)).as(Subevent.ALONE, 7, new double[] {1});
        assertThatThrownBy(() -> run.prepare(List.of(good, bad, good)))
                .hasMessageMatching("AnalysisRunTest.java:\\d+: the analysis Repeats failed on event 7: .*with NaN");
    }

    @Test
    void anEventIsKnownByItsPromptLeptonsOrElseByItsFinalState() {
        Particle electron = out(11, 30, 1, 0);
        Particle positron = out(-11, 40, 0, 3);
        Particle pion = out(211, 5, 0, 1);
        assertThat(hash(electron, positron, pion))
                .isEqualTo(hash(positron, electron))
                .isNotEqualTo(hash(electron, out(-11, 41, 0, 3), pion));
        assertThat(hash(electron, pion)).isNotEqualTo(hash(electron, out(211, 6, 0, 1)));
    }

    private static long hash(Particle... particles) {
        return Provenance.hash(new EventView(Events.event(particles)));
    }

    @Test
    void warnsOfOtherBeamsAndOfAnEmptySelection() {
        AnalysisRun run = new AnalysisRun(Analyses.select(List.of("cdf_2009_i856131", "MC_XS")), Events.run(pp(1960)));
        run.prepare(List.of(Events.event())).append();

        assertThat(run.cautions())
                .containsExactly(
                        "CDF_2009_I856131 is meant for p pbar at 1960 GeV, but the events are p p at 1960 GeV");
        assertThat(run.unfilled()).containsExactly("CDF_2009_I856131 selected no event");
        assertThat(Events.analyse("ATLAS_2019_I1768911", pp(13600), Events.event())
                        .annotation(HistogramSet.WARNING))
                .startsWith("ATLAS_2019_I1768911 is meant for p p at 13000 GeV, but the events are p p at 13600 GeV");
    }

    @Test
    void beamsOfNoRealEnergyDrawACautionRatherThanAFault() {
        assertThat(Events.analyse("CDF_2009_I856131", new Beams(2212, -2212, -980, 980), Events.event())
                        .annotation(HistogramSet.WARNING))
                .endsWith("but the events are p pbar at nan GeV");
    }
}
