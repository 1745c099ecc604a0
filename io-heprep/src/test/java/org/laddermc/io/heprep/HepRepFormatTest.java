package org.laddermc.io.heprep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laddermc.io.heprep.Samples.select;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.event.CrossSection;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.event.Scattering.Ladders;
import org.laddermc.testing.Needs;

class HepRepFormatTest {
    private static final String ODD_NAME = "<b a=\"1\"> & μ";
    private static final String CARD = "# </heprep>\nseed: 1\n";

    @TempDir
    Path folder;

    private Path write(String name) {
        Path file = folder.resolve(name);
        RunInfo run = new RunInfo(null, null, List.of("Default", ODD_NAME), 0, List.of(), CARD);
        try (EventSink sink = new HepRepFormat().create(file, run)) {
            sink.prepare(List.of(Samples.drellYan(new Ladders(2, 1, 0)))).append();
            sink.prepare(List.of(Samples.deepInelastic())).append();
            sink.finish(new CrossSection(12.5, 0.25));
        }
        return file;
    }

    private static void validate(byte[] xml) throws Exception {
        SchemaFactory.newDefaultInstance()
                .newSchema(Needs.data("formats/heprep/HepRep2.xsd").toFile())
                .newValidator()
                .validate(new StreamSource(new ByteArrayInputStream(xml)));
    }

    @Test
    void aDocumentHoldsEveryEventWithItsWeightsAndIsValid() throws Exception {
        byte[] xml = Files.readAllBytes(write("a.heprep"));

        assertThat(select(xml, "//instancetree[1]/instance/instance/@type"))
                .extracting(type -> type.substring("Event/".length()))
                .containsExactly(
                        "Beam",
                        "Beam",
                        "Boson",
                        "Neutrino",
                        "Lepton",
                        "ForwardRung",
                        "ForwardRung",
                        "BackwardRung",
                        "Remnant",
                        "Remnant",
                        "Remnant",
                        "Remnant",
                        "Remnant")
                .isSubsetOf(select(xml, "//type[@name='Event']/type/@name"));
        assertThat(select(xml, "//instancetree[2]//instance[@type='Event/FinalStateRung']/attvalue/@value"))
                .containsExactly("g", "21", "0", "4", "0", "3", "5", "0", "1");
        // 100·log10(1 + 46) = 167.21
        assertThat(select(xml, "//instance[@type='Event/Lepton']/point/@x")).containsExactly("0", "-167.21");
        assertThat(select(xml, "//instancetree[1]/instance/attvalue/@name"))
                .endsWith("Weight[Default]", "Weight[" + ODD_NAME + "]");
        assertThat(select(xml, "//instancetree[1]/instance/attvalue/@value")).endsWith("2.5", "-0.125");
        assertThat(select(xml, "//instance[@type='Run']/attvalue/@value")).containsExactly("12.5", "0.25", "", CARD);
        validate(xml);
    }

    @Test
    void aZipFileHoldsOneValidDocumentForEachEvent() throws Exception {
        Path file = write("a.heprep.zip");

        assertThat(file).hasSameBinaryContentAs(write("b.heprep.zip"));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            assertThat(names).containsExactly("event-0000000001.heprep", "event-0000000002.heprep", "run.heprep");
            for (String name : names) {
                byte[] xml = zip.getInputStream(zip.getEntry(name)).readAllBytes();
                assertThat(select(xml, "//instancetree")).hasSize(1);
                validate(xml);
            }
        }
    }
}
