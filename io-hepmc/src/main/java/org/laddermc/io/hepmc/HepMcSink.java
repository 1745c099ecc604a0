package org.laddermc.io.hepmc;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.io.OutputFile;

/**
 * A HepMC3 file being written. Each batch gives its variations the cross sections of its own weights, so that it needs
 * no other. Readers take those of the last event, so the latest batch is held back, and at the end it is written with
 * the cross sections of the whole file.
 */
final class HepMcSink implements EventSink {
    private final OutputFile output;
    private final RunInfo run;
    private final WeightTotals totals;
    private final EventWriter events;

    /** The texts of batches that have been written. */
    private final Queue<BatchText> spare = new ConcurrentLinkedQueue<>();

    private BatchText held = new BatchText();
    private List<CrossSection> heldCrossSections = List.of();
    private ByteBuffer heldChunk = ByteBuffer.allocate(0);

    HepMcSink(OutputFile output, RunInfo run) {
        this.output = output;
        this.run = run;
        events = new EventWriter(run);
        totals = new WeightTotals(run.weightNames().size());
        output.write(RunWriter.text(run));
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        if (batch.isEmpty()) {
            return () -> {};
        }
        WeightTotals sums = WeightTotals.of(batch, run.weightNames().size());
        CrossSection declared = run.crossSection();
        List<CrossSection> crossSections = declared == null ? List.of() : sums.crossSections(declared);
        BatchText text = Objects.requireNonNullElseGet(spare.poll(), BatchText::new);
        text.start(crossSections);
        for (Event event : batch) {
            events.write(text, event);
        }
        ByteBuffer chunk = output.compress(text.text());
        return () -> {
            output.append(heldChunk);
            totals.add(sums);
            spare.add(held);
            held = text;
            heldCrossSections = crossSections;
            heldChunk = chunk;
        };
    }

    @Override
    public void finish(CrossSection crossSection) {
        finish(new CrossSections(totals.crossSections(crossSection), CrossSections.Basis.STATED, false));
    }

    @Override
    public void finish(CrossSections all) {
        if (all.basis() == CrossSections.Basis.NONE || all.values().equals(heldCrossSections)) {
            output.append(heldChunk);
        } else {
            output.write(held.with(all.values()));
        }
        output.write("HepMC::Asciiv3-END_EVENT_LISTING\n");
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }
}
