package org.laddermc.io.lhe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.io.TextBuffer;
import org.laddermc.io.Xml;

/**
 * Writes {@code <event>} blocks. Fresh events get 12 significant digits; events from a file keep every number exactly.
 * Safe to share between threads.
 */
final class EventWriter {
    private static final int GROUP = 16;

    private final List<byte[]> weightStarts;

    @SuppressWarnings("UnusedVariable") // It keeps the compiler from dropping the loop of fetch.
    private double fetched;

    EventWriter(WeightLegend legend) {
        // Herwig needs the spaces round the value, and one weight to a line.
        weightStarts = legend.entries().stream()
                .map(entry -> ("<wgt id='" + Xml.attribute(entry.id()) + "'> ").getBytes(UTF_8))
                .toList();
    }

    void write(TextBuffer text, List<Event> batch) {
        EventText blocks = new EventText(text, weightStarts);
        for (int start = 0; start < batch.size(); start += GROUP) {
            List<Event> group = batch.subList(start, Math.min(start + GROUP, batch.size()));
            fetch(group);
            group.forEach(blocks::add);
        }
    }

    /**
     * Brings some events back into the processor's cache, which a batch has long left. This short loop waits for many
     * of their parts at once, where writing would wait for one after another.
     */
    private void fetch(List<Event> group) {
        double sum = 0;
        for (Event event : group) {
            List<Particle> record = event.hardProcess();
            for (int i = 0; i < record.size(); i++) {
                sum += record.get(i).momentum().e();
            }
            Scattering.Partons partons = event.scattering().partons();
            sum += partons == null ? 0 : partons.xf2();
        }
        fetched = sum;
    }
}
