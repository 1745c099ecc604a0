package org.laddermc.io.hepmc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.event.Scattering;

class HepMcWritingTest {
    private static final CrossSection TOTAL = new CrossSection(12, 0.5);
    private static final Scattering PLAIN = new Scattering(1, 2, 3, 4, null, null);

    @TempDir
    Path folder;

    @Test
    void anEventIsWrittenAsAsciiV3() throws IOException {
        Listing listing = Listing.of(Listing.HEAD2 + Listing.EVENT2);
        assertThat(write(listing.run(), listing.events(), TOTAL)).isEqualTo("""
                HepMC::Version 3.02.05
                HepMC::Asciiv3-START_EVENT_LISTING
                W Weight\\|up
                E 5 2 5
                U GEV MM
                W 2 3
                A 0 GenCrossSection 12.0 0.5 -1 -1 18.0 0.75
                A 0 GenPdfInfo 11 -11 1 1 100 2.5000000000000000e-01 7.5000000000000000e-01 0 0
                A 0 alphaQCD 1.2500000000000000e-01
                A 0 alphaQED 7.4999999999999997e-03
                A 0 event_scale 100
                A 0 signal_process_id 221
                A 4 flow1 501
                A 5 flow2 501
                P 1 0 11 0 0 50 50 0 4
                P 2 0 -11 0 0 -50 50 0 4
                V -1 0 [1,2] @ 0 0 20 20
                P 3 -1 23 0 0 0 100 100 22
                V -2 0 [3]
                P 4 -2 2 30 0 40 50 0 1
                P 5 -2 -2 -30 0 -40 50 0 1
                HepMC::Asciiv3-END_EVENT_LISTING
                """);
    }

    @Test
    void noLineOfACardIsTooLongForDelphesOrHoldsAWordThatItLooksFor() throws IOException {
        String card = "damping: 1 # \\ é GenCrossSection alphaQED mpi\n".repeat(1000);
        Listing listing = Listing.of(Listing.HEAD2 + Listing.EVENT2);
        RunInfo run = new RunInfo(null, TOTAL, listing.run().weightNames(), 0, List.of(), card);
        String text = write(run, listing.events(), TOTAL);
        assertThat(text.substring(0, text.indexOf("\nE ")).lines())
                .allSatisfy(line ->
                        assertThat(line).hasSizeLessThan(16_000).doesNotContain("mpi", "GenCrossSection", "alphaQED"));
        assertThat(Listing.of(text).run().card()).isEqualTo(card);
    }

    @Test
    void randomEventsComeBackBitForBit() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<Event> events = new ArrayList<>();
        while (events.size() < 200) {
            List<Particle> particles = new ArrayList<>();
            for (int i = 0, size = random.nextInt(30); i < size; i++) {
                double[] x = random.doubles(6)
                        .map(u -> Math.tan(1e3 * u) * Math.pow(u, 20))
                        .toArray();
                List<Integer> parents = i < 2 ? List.of() : List.of(random.nextInt(i));
                FourVector p = new FourVector(x[0], x[1], x[2], x[3]);
                particles.add(new Particle(i - 9, i, p, x[4], random.nextInt(3), i, parents, Math.abs(x[5]), null));
            }
            events.add(Event.ofParticles(
                    random.nextLong(1L << 50), random.doubles(3).toArray(), PLAIN, particles));
        }
        List<RunInfo.Tool> tools = List.of(new RunInfo.Tool("a b", "", "c\\|d\ne"));
        RunInfo run = new RunInfo(null, TOTAL, List.of("Default", "a b", "a_b"), 0, tools, "x: \\ y\n  z: é\n");
        Listing back = Listing.of(write(run, events, TOTAL));
        assertThat(back.events().stream().map(Listing::content).toList())
                .isEqualTo(events.stream().map(Listing::content).toList());
        assertThat(back.run())
                .usingRecursiveComparison()
                .ignoringFields("beams")
                .isEqualTo(run);
    }

    @Test
    void theLastBatchCarriesTheWholeSamplesCrossSection() throws IOException {
        Listing listing = Listing.of(Listing.V3);
        Listing back = Listing.of(write(listing.run(), listing.events(), new CrossSection(13, 0.1)));
        assertThat(back.events()).hasSize(2);
        assertThat(back.run().crossSection()).isEqualTo(TOTAL);
        assertThat(back.crossSection()).isEqualTo(new CrossSection(13, 0.1));
    }

    @Test
    void parentsComeFirstAndShareOneVertex() throws IOException {
        List<Particle> particles = List.of(with(1, 2, 3), with(2, 3), with(3), with(4));
        RunInfo run = new RunInfo(null, TOTAL, List.of("Default"), 0, List.of(), "");
        String text = write(run, List.of(Event.ofParticles(1, new double[] {1}, PLAIN, particles)), TOTAL);
        assertThat(Listing.of(text).events().get(0).particles())
                .containsExactly(with(3), with(4), with(1, 0, 1), with(2, 0, 1));
    }

    private static Particle with(int id, Integer... parents) {
        return Particle.colourless(id, 2, FourVector.ZERO, 0, List.of(parents));
    }

    private String write(RunInfo run, List<Event> events, CrossSection crossSection) throws IOException {
        Path file = folder.resolve("f.hepmc");
        try (EventSink sink = new HepMcOutput().create(file, run)) {
            events.forEach(event -> sink.prepare(List.of(event)).append());
            sink.finish(crossSection);
        }
        return Files.readString(file);
    }
}
