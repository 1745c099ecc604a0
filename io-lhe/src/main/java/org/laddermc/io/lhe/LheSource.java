package org.laddermc.io.lhe;

import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.internal.LesHouchesNotes;
import org.laddermc.io.LineReader;
import org.laddermc.io.RecordReader;

/** A Les Houches file being read. Its first event is read ahead, because only that tells which weights there are. */
final class LheSource implements EventSource {
    private final LineReader lines;
    private final EventReader events;
    private final CrossSectionRule crossSection;
    private final RecordReader<Event> records;
    private final RunInfo run;
    private boolean inGroup;
    private boolean groupCounted;

    LheSource(LineReader lines) {
        this.lines = lines;
        Head head = new Head(lines);
        WeightTable weights = new WeightTable(lines, head.nominalName(), head.weights());
        events = new EventReader(lines, head.beams(), weights);
        crossSection = new CrossSectionRule(head);
        records = new RecordReader<>(lines, "event", this::read);
        Event first = records.peek();
        LesHouchesNotes notes = first == null ? null : first.notes();
        run = head.run(weights.names(), notes != null && notes.trailer().contains("#aMCatNLO"));
    }

    static boolean atEvent(LineReader lines) {
        return lines.startsWith("<event") && !lines.startsWith("<eventfile") && !lines.startsWith("<events");
    }

    @Override
    public RunInfo run() {
        return run;
    }

    @Override
    public @Nullable Event next() {
        return records.next();
    }

    @Override
    public CrossSection crossSection() {
        return crossSection.value();
    }

    @Override
    public boolean statesCrossSection() {
        return crossSection.isStated();
    }

    @Override
    public void close() {
        lines.close();
    }

    private @Nullable Event read(long number) {
        if (!seekEvent()) {
            return null;
        }
        Event event = events.read(number);
        LesHouchesNotes notes = event.notes();
        double attempts = notes == null || notes.attributes().isEmpty() ? 1 : attempts(notes.attributes());
        crossSection.add(event.weight(), inGroup && groupCounted ? 0 : attempts);
        groupCounted = true;
        return event;
    }

    private static double attempts(String attributeText) {
        var attributes = Tag.attributes(attributeText);
        return Math.max(1, Head.number(attributes.getOrDefault("trials", attributes.getOrDefault("ntries", ""))));
    }

    /** Moves past the next {@code <event}, and returns false if there is none. */
    private boolean seekEvent() {
        while (lines.hasToken() || lines.next()) {
            if (lines.skip("<eventgroup") || lines.startsWith("</eventgroup")) {
                inGroup = !lines.startsWith("</eventgroup");
                groupCounted = false;
                lines.skipPast(">");
            } else if (atEvent(lines)) {
                return lines.skip("<event");
            } else if (lines.skip("</LesHouchesEvents")) {
                skipEpilogue();
                return false;
            } else if (lines.skip(LheSink.FINAL_CROSS_SECTION)) {
                crossSection.conclude(new CrossSection(lines.nextFinite(), lines.nextFinite()));
                lines.rest();
            } else if (lines.skip("<!--")) {
                EventReader.skipComment(lines);
            } else if (lines.hasToken()) {
                skipStrayLine();
            }
        }
        return false;
    }

    /** Text between events is allowed, but the remains of an event must not pass for it. */
    private void skipStrayLine() {
        String text = lines.rest();
        if (text.startsWith("#")) {
            return;
        }
        if (text.contains("</event>")) {
            throw lines.error("an event ends here that has no <event> tag");
        }
        if (text.contains("<LesHouchesEvents")) {
            throw secondSample();
        }
        if (!lines.terminated() && "<event".startsWith(text)) {
            throw lines.error("the <event> tag is not whole");
        }
    }

    /** Reading to the end also checks the checksum of a compressed file. */
    private void skipEpilogue() {
        do {
            if (atEvent(lines)) {
                throw secondSample();
            }
        } while (lines.next());
    }

    private RuntimeException secondSample() {
        return lines.error("a second Les Houches file is joined on here; give the files separately");
    }
}
