package org.laddermc.io.lhe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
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
import org.laddermc.event.collision.Collision;

class LheWritingTest {
    private static final Beams BEAMS = new Beams(2212, 2212, 6500, 6500);
    private static final CrossSection DECLARED = new CrossSection(1870.5, 0.5);

    @TempDir
    Path folder;

    @Test
    void aFreshEventIsWrittenAsPythiaAndHerwigNeedIt() throws IOException {
        assertThat(write(run("MUR=2__MUF=1", "process: z\n"), List.of(event()), DECLARED))
                .isEqualTo("""
                <LesHouchesEvents version="3.0">
                <header>
                <laddermc-card>
                process: z
                </laddermc-card>
                <initrwgt>
                <weightgroup name='variations' combine='none'>
                <weight id='MUR=2__MUF=1'> MUR=2__MUF=1 </weight>
                </weightgroup>
                </initrwgt>
                </header>
                <init>
                2212 2212 6500.0 6500.0 0 0 324900 324900 -4 1
                1870.5 0.5 1870.5 23
                <generator name="LadderMC" version="1">a &lt; b</generator>
                </init>
                <event>
                2 23 -1870.50000000 91.0000000000 7.50000000000e-03 1.18000000000e-01
                21 -1 0 0 501 502 0 0 3.33333333333e-01 3.33333333333e-01 0 0 9
                21 1 1 1 501 502 0 0 3.33333333333e-01 3.33333333333e-01 0 0 9
                #ladders 1 0 0
                <rwgt>
                <wgt id='MUR=2__MUF=1'> 1.50000000000 </wgt>
                </rwgt>
                #<rwgt-none/>
                <scales pt_clust_2="2.50000000000"/>
                </event>
                </LesHouchesEvents>
                """);
    }

    @Test
    void withNumericIdsTheHeaderIsAsCmsswReadsItAndTheNamesComeBack() throws IOException {
        List<String> names =
                List.of("Default", "MUR=2__MUF=0.5__LHAPDF=11000", "MUR=1__MUF=1__LHAPDF=11001", "LADDER_MUR=2");
        List<RunInfo.Tool> tools = List.of(new RunInfo.Tool("LadderMC", "1", ""), new RunInfo.Tool("PDF", "x/0", "A"));
        RunInfo run = new RunInfo(BEAMS, DECLARED, names, 11_000, tools, "weight-ids: numbers\n");
        Event event = event(new double[] {1, 2, 3, 4}, event().hardProcess());
        String text = write(run, List.of(event), DECLARED);
        assertThat(text).containsOnlyOnce("<generator").contains("<wgt id='2002'> 4.00000000000 </wgt>", """
                <laddermc-credit name="PDF" version="x/0">A</laddermc-credit>
                <initrwgt>
                <weightgroup name='scale_variation' combine='envelope'>
                <weight id='1006'> muR=2 muF=0.5 name=MUR=2__MUF=0.5__LHAPDF=11000 </weight>
                </weightgroup>
                <weightgroup name='PDF_variation' combine='none'>
                <weight id='2001'> lhapdf=11001 name=MUR=1__MUF=1__LHAPDF=11001 </weight>
                </weightgroup>
                <weightgroup name='variations' combine='none'>
                <weight id='2002'> name=LADDER_MUR=2 </weight>
                </weightgroup>
                </initrwgt>
                </header>
                """);
        Sample back = Sample.of(text);
        assertThat(back.run().weightNames()).isEqualTo(names);
        assertThat(back.run().tools()).isEqualTo(tools);
        assertThat(write(back.run(), back.events(), DECLARED))
                .startsWith(text.substring(0, text.indexOf("<event>")))
                .contains("<wgt id='2002'> 4 </wgt>");
    }

    @Test
    void everyFinalParticleHasAScaleOrNoneHasAndLeptonsKeepTheirHelicity() throws IOException {
        FourVector p = new FourVector(0, 0, 1, 1);
        Particle.Details leftHanded = new Particle.Details(0, -1, FourVector.ZERO);
        List<Particle> record = List.of(
                new Particle(21, -1, p, 0, 501, 502, List.of(), 0, null),
                Particle.colourless(23, 2, p, 88, List.of(0)),
                new Particle(15, 1, p, 0, 0, 0, List.of(1), 0, leftHanded),
                new Particle(21, 1, p, 0, 501, 502, List.of(0), 2.5, null));
        String text = write(run("x", ""), List.of(event(new double[2], record)), DECLARED);
        assertThat(text).contains(" 0 0 -1\n", "<scales pt_clust_3=\"88.0000000000\" pt_clust_4=\"2.50000000000\"/>");
        assertThat(Sample.of(text).events().get(0).hardProcess()).isEqualTo(record);
        assertThat(write(run("x", ""), List.of(event(new double[2], record.subList(0, 3))), DECLARED))
                .doesNotContain("<scales", "#<rwgt");
    }

    @Test
    void usersTextStaysTextAndComesBack() throws Exception {
        RunInfo run = run("a' b=\"<c>&", "pdf: </header><init> & ]]> é\n");
        String text = write(run, List.of(event()), new CrossSection(7, 1));
        DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("f.lhe").toFile());
        Sample back = Sample.of(text);
        assertThat(back.run())
                .usingRecursiveComparison()
                .ignoringFields("lesHouches")
                .isEqualTo(run);
        assertThat(back.crossSection()).isEqualTo(new CrossSection(7, 1));
        assertThat(back.events().get(0).scattering()).isEqualTo(event().scattering());
        assertThat(back.events().get(0).hardProcess().get(1).showerScale()).isEqualTo(2.5);
    }

    @Test
    void aFileFromElsewhereKeepsItsDigitsHeaderAndComments() throws IOException {
        String notes =
                "#rwgt 1 2\n<clustering>\n<clus scale=\"9\"> 4 5</clus>\n</clustering>\n<scales muf='9'></scales>\n";
        Sample foreign = Sample.of(Sample.CLEAN
                .replace("91.0", "91.18761234567891")
                .replace("<event>", "<event npLO='1'>")
                .replace("<rwgt>", notes + "<rwgt>"));
        String text = write(foreign.run(), foreign.events(), foreign.crossSection());
        assertThat(text).contains("<weight id='up'> muR=2 </weight>", "<event npLO='1'>", notes);
        assertThat(Sample.of(text).content()).isEqualTo(foreign.content());
    }

    @Test
    void aSampleWithoutEventsIsAWholeFile() throws IOException {
        assertThat(Sample.of(write(run("x", ""), List.of(), DECLARED)).crossSection())
                .isEqualTo(DECLARED);
    }

    private String write(RunInfo run, List<Event> events, CrossSection crossSection) throws IOException {
        Path file = folder.resolve("f.lhe");
        Files.deleteIfExists(file);
        try (EventSink sink = new LheOutput().create(file, run)) {
            sink.prepare(events).append();
            assertThat(file).doesNotExist();
            sink.finish(crossSection);
        }
        return Files.readString(file);
    }

    private static RunInfo run(String variation, String card) {
        List<RunInfo.Tool> tools = List.of(new RunInfo.Tool("LadderMC", "1", "a < b"));
        return new RunInfo(BEAMS, DECLARED, List.of("Default", variation), 324_900, tools, card);
    }

    private static Event event() {
        FourVector p = new FourVector(0, 0, 1.0 / 3, 1.0 / 3);
        return event(
                new double[] {-1870.5, 1.5},
                List.of(
                        new Particle(21, -1, p, 0, 501, 502, List.of(), 0, null),
                        new Particle(21, 1, p, 0, 501, 502, List.of(0), 2.5, null)));
    }

    private static Event event(double[] weights, List<Particle> record) {
        Scattering scattering = new Scattering(23, 91, 0.0075, 0.118, null, new Scattering.Ladders(1, 0, 0));
        return Event.ofHardProcess(1, weights, scattering, record, new Collision(BEAMS, 0, 0));
    }
}
