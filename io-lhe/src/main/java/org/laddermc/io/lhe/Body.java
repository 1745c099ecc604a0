package org.laddermc.io.lhe;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.files.Limits;
import org.laddermc.event.weights.Subevent;
import org.laddermc.io.LineReader;
import org.laddermc.io.RecordReader;

/** Reads what follows {@code <init>}. A record is an event, or the events of an {@code <eventgroup>}. */
final class Body implements RecordReader.Parser<List<Event>> {
    private final LineReader lines;
    private final EventReader events;
    private final CrossSectionRule crossSection;
    private long eventLine;
    private boolean inGroup;
    private boolean closed;
    private boolean joined;

    Body(LineReader lines, EventReader events, CrossSectionRule crossSection) {
        this.lines = lines;
        this.events = events;
        this.crossSection = crossSection;
    }

    static boolean atEvent(LineReader lines) {
        return lines.startsWith("<event") && !lines.startsWith("<eventfile") && !lines.startsWith("<events");
    }

    /** Returns whether the closing tag has been met. */
    boolean isClosed() {
        return closed;
    }

    @Override
    public @Nullable List<Event> read(long number) {
        List<Event> group = new ArrayList<>(1);
        int particles = 0;
        while (lines.hasToken() || lines.next()) {
            if (lines.startsWith("<eventgroup") || lines.startsWith("</LesHouchesEvents")) {
                requireNoOpenGroup(group);
            }
            if (lines.skip("<eventgroup")) {
                inGroup = true;
                EventReader.attributes(lines);
            } else if (lines.skip("</eventgroup")) {
                inGroup = false;
                lines.skipPast(">");
            } else if (atEvent(lines)) {
                eventLine = lines.lineNumber();
                lines.skip("<event");
                group.add(events.read(number));
                particles += 1 + group.get(group.size() - 1).hardProcessSize();
                if (inGroup && particles > Limits.PARTICLES) {
                    throw lines.error(Limits.exceeded("particles in an event group", Limits.PARTICLES));
                }
            } else if (lines.skip("</LesHouchesEvents")) {
                skipEpilogue();
                return null;
            } else {
                between();
            }
            if (!inGroup && !group.isEmpty()) {
                return Subevent.group(group);
            }
        }
        requireNoOpenGroup(group);
        return null;
    }

    /** A group is kept whole or not at all. The next event may start on the very line that was cut. */
    @Override
    public boolean recover() {
        events.reset();
        for (boolean more = !joined; more; more = lines.next()) {
            lines.rewind();
            String line = lines.line();
            if (line.contains("<LesHouchesEvents")) {
                throw secondSample();
            }
            if (lines.lineNumber() > eventLine && moveToNextRecord(line)) {
                eventLine = lines.lineNumber();
                inGroup = false;
                return true;
            }
        }
        return false;
    }

    private boolean moveToNextRecord(String line) {
        List<String> tags = inGroup
                ? List.of("<eventgroup", "</eventgroup", "</LesHouchesEvents")
                : List.of("<event", "</LesHouchesEvents");
        for (String tag : tags) {
            if (line.contains(tag)) {
                while (!lines.startsWith(tag)) {
                    lines.nextByte();
                }
                return true;
            }
        }
        return false;
    }

    private void requireNoOpenGroup(List<Event> group) {
        if (!group.isEmpty()) {
            throw lines.error("the event group has no </eventgroup>");
        }
    }

    private void between() {
        if (lines.skip(LheSink.FINAL_CROSS_SECTION)) {
            crossSection.conclude(new CrossSection(lines.nextFinite(), lines.nextFinite()));
            lines.rest();
        } else if (lines.skip(LheSink.EACH_CROSS_SECTION)) {
            List<CrossSection> values = new ArrayList<>();
            while (!lines.skip("-->") && values.size() <= Limits.WEIGHTS) {
                values.add(new CrossSection(lines.nextDouble(), lines.nextDouble()));
            }
            crossSection.conclude(values);
        } else if (lines.skip("<!--")) {
            EventReader.skipComment(lines);
        } else if (lines.hasToken()) {
            skipStrayLine();
        }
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
        closed = true;
        do {
            if (atEvent(lines)) {
                throw secondSample();
            }
        } while (lines.next());
    }

    private RuntimeException secondSample() {
        joined = true;
        return lines.error("a second Les Houches file is joined on here; give the files separately");
    }
}
