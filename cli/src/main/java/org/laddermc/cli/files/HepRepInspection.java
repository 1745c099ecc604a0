package org.laddermc.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;

/** Counts what a HepRep file draws, and checks that it is well-formed XML. */
public final class HepRepInspection {
    private static final int MAX_TYPES = 1000;

    private final Map<String, Long> instances = new LinkedHashMap<>();
    private long drawn;
    private long points;

    private HepRepInspection() {}

    /** Returns whether a file that starts like this is a HepRep file. */
    public static boolean recognises(String head) {
        return head.stripLeading().startsWith("<") && head.contains("<heprep");
    }

    /** Returns whether the name is that of an archive of HepRep files. */
    public static boolean isArchive(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".heprep.zip");
    }

    /** Returns what a file holds. */
    public static Findings of(InputFile input) {
        HepRepInspection inspection = new HepRepInspection();
        inspection.read(input, input.name());
        return inspection.findings();
    }

    /** Returns what the files of an archive hold together. */
    public static Findings ofArchive(Path file) {
        HepRepInspection inspection = new HepRepInspection();
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                if (entry.getName().endsWith(".heprep")) {
                    try (InputStream input = archive.getInputStream(entry)) {
                        inspection.read(input, file + ":" + entry.getName());
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException(file + ": " + Failures.reason(e), e);
        }
        return inspection.findings();
    }

    private void read(InputStream input, String name) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(input);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    count(xml);
                }
            }
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw InputException.at(name, line, "the XML is damaged or cut short");
        }
    }

    private void count(XMLStreamReader xml) {
        if (xml.getLocalName().equals("point")) {
            points++;
        } else if (xml.getLocalName().equals("instance")) {
            drawn++;
            String type = xml.getAttributeValue(null, "type");
            if (type != null && (instances.size() < MAX_TYPES || instances.containsKey(type))) {
                instances.merge(type, 1L, Long::sum);
            }
        }
    }

    private Findings findings() {
        Findings findings = new Findings("HepRep");
        Long events = instances.get("Event");
        if (events != null) {
            findings.line("events", events.toString());
            findings.put("events", events);
        }
        findings.line("instances", drawn + ", with " + points + " points");
        findings.list(
                "",
                instances.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .toList());
        findings.put("instances", instances);
        findings.line("checked", "that the XML is well-formed only");
        return findings;
    }
}
