package org.laddermc.io.lhe;

import java.nio.ByteBuffer;
import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.io.OutputFile;
import org.laddermc.io.TextBuffer;

/** A Les Houches file being written. Its head waits for the first batch, which tells the process number. */
final class LheSink implements EventSink {
    /** Starts the comment, after the last event, that holds a better cross section than {@code <init>} could. */
    static final String FINAL_CROSS_SECTION = "<!-- cross section of the whole sample in pb:";

    private final OutputFile output;
    private final RunInfo run;
    private final EventWriter events;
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
        ByteBuffer chunk = output.compress(events.text(batch));
        int processId = batch.get(0).scattering().processId();
        double maxWeight = largestWeight(batch);
        return () -> {
            start(processId, maxWeight);
            output.append(chunk);
        };
    }

    @Override
    public void finish(CrossSection crossSection) {
        start(1, 0);
        TextBuffer text = new TextBuffer();
        if (!crossSection.equals(run.crossSection())) {
            text.append(FINAL_CROSS_SECTION).append(' ').append(crossSection.value());
            text.append(' ').append(crossSection.error()).append(" -->\n");
        }
        output.write(text.append("</LesHouchesEvents>\n"));
        output.commit();
    }

    @Override
    public void close() {
        output.close();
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
