package org.laddermc.io.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.event.Scattering;
import org.laddermc.testing.Jsroot;

class RootEventSinkTest {
    private static final Beams LHC = new Beams(2212, 2212, 6500, 6500);

    @TempDir
    Path folder;

    private static Particle particle(int id, int status, double px, double pz, Integer... parents) {
        return Particle.colourless(id, status, new FourVector(px, 0, pz, Math.hypot(px, pz)), 0, List.of(parents));
    }

    private static Event event(long number, Particle... particles) {
        return Event.ofParticles(
                number, new double[] {0.5 * number}, new Scattering(1, 91, 0, 0, null, null), List.of(particles));
    }

    private static RunInfo run(Beams beams, String... weights) {
        return new RunInfo(beams, null, List.of(weights), 0, List.of(new RunInfo.Tool("A", "1", "")), "seed: 1\n");
    }

    private static double[] column(Jsroot file, String name) {
        return Arrays.stream(file.branch("events", name))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private Jsroot write(RunInfo run, Event... events) {
        Path path = folder.resolve("events.root");
        try (EventSink sink = new RootEventFormat().create(path, run)) {
            sink.prepare(List.of(events)).append();
            sink.finish(new CrossSection(12.5, 0.25));
        }
        return Jsroot.read(path);
    }

    @Test
    void basketsOnBothSidesOfTwoAndFourGigabytesAreRead() {
        Path path = folder.resolve("sparse.root");
        List<Event> all = new ArrayList<>();
        try (RootFile file = RootFile.create(path);
                EventSink sink = new RootEventSink(file, run(LHC, "Default"))) {
            for (int size : new int[] {300, 0, 1, 200}) {
                List<Event> batch = IntStream.range(all.size(), all.size() + size)
                        .mapToObj(n -> event(
                                n,
                                IntStream.range(0, n % 7)
                                        .mapToObj(i -> particle(21, 1, n + i / 7.0, 1))
                                        .toArray(Particle[]::new)))
                        .toList();
                sink.prepare(batch).append();
                all.addAll(batch);
                file.records().skip(1_500_000_000L);
            }
            file.put("late/text", RootObject.text("in a directory past the gap"));
            sink.finish(new CrossSection(12.5, 0.25));
        }

        Jsroot read = Jsroot.read(path);
        assertThat(read.numbers("events", "fBranches.arr.0.fBasketSeek")[2]).isGreaterThan(1L << 32);
        assertThat(column(read, "event"))
                .containsExactly(all.stream().mapToDouble(Event::number).toArray());
        assertThat(read.branch("events", "particle_px"))
                .isDeepEqualTo(all.stream()
                        .map(event -> event.particles().stream()
                                .mapToDouble(p -> p.momentum().px())
                                .toArray())
                        .toArray(double[][]::new));
        int counter = read.branches("events").indexOf("n_particles");
        assertThat(read.number("events", "fLeaves.arr." + counter + ".fMaximum"))
                .isEqualTo(6);
        assertThat(read.number("events", "fZipBytes")).isLessThan(read.number("events", "fTotBytes") / 2);
        assertThat(read.text("late/text", "fString")).isEqualTo("in a directory past the gap");
        assertThat(read.number("sum_of_weights", "fVal")).isEqualTo(0.5 * 500 * 501 / 2);
    }

    @Test
    void anEmptySampleKeepsItsWeightNamesAndCard() {
        Jsroot read = write(run(LHC, "Default", "MUR=0.5__MUF=2__LHAPDF=324900", "a b", "a-b", "µ", "k=-1", "a_b_3"));

        assertThat(read.branches("events"))
                .startsWith("event", "weight", "weight_MUR0p5_MUF2_LHAPDF324900", "weight_a_b", "weight_a_b_3")
                .containsSequence("weight_4", "weight_km1", "weight_a_b_3_6", "process");
        assertThat(read.text("events", "fBranches.arr.2.fTitle")).isEqualTo("MUR=0.5__MUF=2__LHAPDF=324900");
        assertThat(read.number("events", "fEntries")).isZero();
        assertThat(read.text("weight_names", "fString")).startsWith("Default\nMUR=0.5__MUF=2__LHAPDF=324900\na b\n");
        assertThat(read.text("card", "fString")).isEqualTo("seed: 1\n");
        assertThat(read.text("tools", "fString")).isEqualTo("A 1");
        assertThat(read.number("cross_section_pb", "fVal")).isEqualTo(12.5);
        assertThat(read.number("cross_section_error_pb", "fVal")).isEqualTo(0.25);
    }

    @Test
    void theBosonIsMadeOfPromptLeptonsOfOneFamily() {
        Event zAmongDecays = event(
                1,
                particle(511, 2, 200, 0),
                particle(-11, 1, 90, 0, 0),
                particle(-13, 1, 80, 0),
                particle(-11, 1, -40, 0),
                particle(11, 1, 10, 0));
        Event wPlus = event(2, particle(14, 1, 40, 30), particle(-13, 1, -40, 30));
        Event wToTau = event(3, particle(15, 2, 30, 0), particle(16, 1, 35, 0, 0), particle(-16, 1, -30, 0));
        Event cycle = event(4, particle(11, 1, 5, 0, 1), particle(11, 3, 5, 0, 0));
        Jsroot read = write(run(LHC, "Default"), zAmongDecays, wPlus, wToTau, cycle);

        assertThat(column(read, "boson_id")).containsExactly(23, 24, -24, 0);
        assertThat(column(read, "lepton1_id")).containsExactly(11, -13, 15, 0);
        assertThat(column(read, "lepton2_id")).containsExactly(-11, 14, -16, 0);
        assertThat(column(read, "boson_pt")).containsExactly(30, 0, 0, 0);
        assertThat(column(read, "boson_mass")).containsExactly(40, 80, 60, 0);
        assertThat(column(read, "boson_y")).containsExactly(new double[] {0, Math.log(2), 0, 0}, within(1e-15));
    }

    @Test
    void leptonHadronBeamsGiveTheDisVariables() {
        Particle lepton = particle(-11, 4, 0, 25);
        Particle proton = particle(2212, 4, 0, -1000);
        Jsroot read = write(
                run(new Beams(-11, 2212, 25, 1000), "Default"),
                event(1, lepton, proton, particle(-11, 1, 12, 9, 0), particle(11, 1, 50, 0)),
                event(2, lepton, proton, particle(-12, 1, 12, 9, 0)));

        // Q² = 2EE′(1 − cos θ), y = 1 − E′(1 + cos θ)/2E and x = Q²/sy, with E′ = 15 and cos θ = 0.6.
        assertThat(column(read, "dis_q2")).containsExactly(300, 300);
        assertThat(column(read, "dis_y")[0]).isCloseTo(0.52, within(1e-15));
        assertThat(column(read, "dis_x")[0]).isCloseTo(300 / 52_000.0, within(1e-15));
        assertThat(column(read, "boson_id")).containsExactly(23, 24);
        assertThat(read.branches("events")).doesNotContain("lepton2_id", "boson_y");
    }
}
