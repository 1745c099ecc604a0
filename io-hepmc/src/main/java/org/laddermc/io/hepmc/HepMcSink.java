package org.laddermc.io.hepmc;

import java.nio.ByteBuffer;
import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.io.OutputFile;

/**
 * A HepMC3 file being written. Readers take the cross section from the last event, so the latest batch is held back
 * and written again if the whole sample's cross section turns out to differ from the declared one.
 */
final class HepMcSink implements EventSink {
    private final OutputFile output;
    private final RunInfo run;
    private final EventWriter events;
    private List<Event> held = List.of();
    private ByteBuffer heldChunk = ByteBuffer.allocate(0);

    HepMcSink(OutputFile output, RunInfo run) {
        this.output = output;
        this.run = run;
        events = new EventWriter(run.crossSection(), run);
        output.write(RunWriter.text(run));
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        if (batch.isEmpty()) {
            return () -> {};
        }
        List<Event> own = List.copyOf(batch);
        ByteBuffer chunk = output.compress(events.text(own));
        return () -> {
            output.append(heldChunk);
            held = own;
            heldChunk = chunk;
        };
    }

    @Override
    public void finish(CrossSection crossSection) {
        if (crossSection.equals(run.crossSection())) {
            output.append(heldChunk);
        } else {
            output.write(new EventWriter(crossSection, run).text(held));
        }
        output.write("HepMC::Asciiv3-END_EVENT_LISTING\n");
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }
}
