package org.laddermc.io.hepmc;

import java.nio.ByteBuffer;
import java.util.List;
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
    private List<Event> held = List.of();
    private List<CrossSection> heldCrossSections = List.of();
    private ByteBuffer heldChunk = ByteBuffer.allocate(0);

    HepMcSink(OutputFile output, RunInfo run) {
        this.output = output;
        this.run = run;
        totals = new WeightTotals(run.weightNames().size());
        output.write(RunWriter.text(run));
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        if (batch.isEmpty()) {
            return () -> {};
        }
        List<Event> own = List.copyOf(batch);
        WeightTotals sums = WeightTotals.of(own, run.weightNames().size());
        CrossSection declared = run.crossSection();
        List<CrossSection> crossSections = declared == null ? List.of() : sums.crossSections(declared);
        ByteBuffer chunk = output.compress(new EventWriter(crossSections, run).text(own));
        return () -> {
            output.append(heldChunk);
            totals.add(sums);
            held = own;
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
            output.write(new EventWriter(all.values(), run).text(held));
        }
        output.write("HepMC::Asciiv3-END_EVENT_LISTING\n");
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }
}
