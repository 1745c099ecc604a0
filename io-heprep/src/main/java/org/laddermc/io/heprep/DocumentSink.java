package org.laddermc.io.heprep;

import java.nio.ByteBuffer;
import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.io.OutputFile;
import org.laddermc.io.TextBuffer;

/** Writes one document, with an instance tree for each event and a last one for the run. */
final class DocumentSink implements EventSink {
    private final OutputFile output;
    private final HepRepXml xml;

    DocumentSink(OutputFile output, HepRepXml xml) {
        this.output = output;
        this.xml = xml;
        output.write(xml.start());
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        TextBuffer text = new TextBuffer();
        batch.forEach(event -> xml.event(event, text));
        ByteBuffer chunk = output.compress(text);
        return () -> output.append(chunk);
    }

    @Override
    public void finish(CrossSection crossSection) {
        output.write(xml.run(crossSection) + HepRepXml.END);
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }
}
