package org.laddermc.io.lhe;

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
import org.laddermc.io.OutputFile;
import org.laddermc.io.TextBuffer;

/** A Les Houches file being written. Its head waits for the first batch, which tells the process number. */
final class LheSink implements EventSink {
    /** Starts the comment, after the last event, that holds a better cross section than {@code <init>} could. */
    static final String FINAL_CROSS_SECTION = "<!-- cross section of the whole sample in pb:";

    /** Starts the comment, after that one, with the cross sections that the weights alone would not give. */
    static final String EACH_CROSS_SECTION = "<!-- cross section of each weight in pb:";

    private final OutputFile output;
    private final RunInfo run;
    private final EventWriter events;

    /** The buffers of batches that have been appended. */
    private final Queue<TextBuffer> spare = new ConcurrentLinkedQueue<>();

    private boolean started;

    LheSink(OutputFile output, RunInfo run) {
        this.output = output;
        this.run = run;
        events = new EventWriter(WeightLegend.of(run));
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        if (batch.isEmpty()) {
            return () -> {};
        }
        TextBuffer text = Objects.requireNonNullElseGet(spare.poll(), TextBuffer::new);
        events.write(text, batch);
        ByteBuffer chunk = output.compress(text);
        int processId = batch.get(0).scattering().processId();
        double maxWeight = largestWeight(batch);
        return () -> {
            start(processId, maxWeight);
            output.append(chunk);
            text.clear();
            spare.add(text);
        };
    }

    @Override
    public void finish(CrossSection crossSection) {
        finish(new CrossSections(List.of(crossSection), CrossSections.Basis.STATED, false));
    }

    @Override
    public void finish(CrossSections all) {
        start(1, 0);
        TextBuffer text = new TextBuffer();
        if (all.basis() != CrossSections.Basis.NONE && !all.nominal().equals(run.crossSection())) {
            comment(text, FINAL_CROSS_SECTION, List.of(all.nominal()));
        }
        if (all.own()) {
            comment(text, EACH_CROSS_SECTION, all.values());
        }
        output.write(text.append("</LesHouchesEvents>\n"));
        output.commit();
    }

    @Override
    public void close() {
        output.close();
    }

    private static void comment(TextBuffer text, String start, List<CrossSection> crossSections) {
        text.append(start);
        crossSections.forEach(
                one -> text.append(' ').append(one.value()).append(' ').append(one.error()));
        text.append(" -->\n");
    }

    private void start(int processId, double maxWeight) {
        if (!started) {
            started = true;
            output.write(HeadWriter.text(run, processId, maxWeight));
        }
    }

    private static double largestWeight(List<Event> batch) {
        double largest = 0;
        for (Event event : batch) {
            largest = Math.max(largest, Math.abs(event.weight()));
        }
        return largest;
    }
}
