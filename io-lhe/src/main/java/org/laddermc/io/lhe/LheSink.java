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
import org.laddermc.event.files.Intake;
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
    private final List<byte[]> weightStarts;

    /** The buffers of batches that have been appended. */
    private final Queue<TextBuffer> spare = new ConcurrentLinkedQueue<>();

    private boolean started;

    LheSink(OutputFile output, RunInfo run) {
        this.output = output;
        this.run = run;
        weightStarts = EventText.weightStarts(WeightLegend.of(run));
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        return intake().whole(batch);
    }

    @Override
    public Intake intake() {
        return new Batch();
    }

    private final class Batch implements Intake {
        private final TextBuffer text = Objects.requireNonNullElseGet(spare.poll(), TextBuffer::new);
        private final EventText blocks = new EventText(text, weightStarts);
        private int processId;
        private double maxWeight;

        @Override
        public void add(List<Event> piece) {
            if (text.length() == 0) {
                processId = piece.get(0).scattering().processId();
            }
            for (Event event : piece) {
                blocks.add(event);
                maxWeight = Math.max(maxWeight, Math.abs(event.weight()));
            }
        }

        @Override
        public Prepared end() {
            if (text.length() == 0) {
                return () -> {};
            }
            ByteBuffer chunk = output.compress(text);
            return () -> {
                start(processId, maxWeight);
                output.append(chunk);
                text.clear();
                spare.add(text);
            };
        }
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
}
