package org.laddermc.io.heprep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.io.OutputFile;
import org.laddermc.io.TextBuffer;

/** Writes a zip file with one document for each event: the form in which viewers step from event to event. */
final class ZipSink implements EventSink {
    /** A fixed date, so that the same run gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final OutputFile output;
    private final HepRepXml xml;
    private final String start;
    private final ZipOutputStream zip;
    private long events;

    ZipSink(OutputFile output, HepRepXml xml) {
        this.output = output;
        this.xml = xml;
        start = xml.start();
        zip = new ZipOutputStream(output.stream());
        zip.setLevel(Deflater.BEST_SPEED);
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        List<byte[]> documents = batch.stream().map(this::document).toList();
        return () -> documents.forEach(bytes -> add(String.format(Locale.ROOT, "event-%010d.heprep", ++events), bytes));
    }

    @Override
    public void finish(CrossSection crossSection) {
        add("run.heprep", (start + xml.run(crossSection) + HepRepXml.END).getBytes(UTF_8));
        try {
            zip.close();
        } catch (IOException e) {
            throw output.failure(e);
        }
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }

    private byte[] document(Event event) {
        TextBuffer text = new TextBuffer().append(start);
        xml.event(event, text);
        return text.append(HepRepXml.END).toByteArray();
    }

    private void add(String name, byte[] bytes) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        try {
            zip.putNextEntry(entry);
            zip.write(bytes);
        } catch (IOException e) {
            throw output.failure(e);
        }
    }
}
