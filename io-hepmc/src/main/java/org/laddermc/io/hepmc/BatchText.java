package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.io.Numbers;
import org.laddermc.io.TextBuffer;

/** The text of some events, whose cross sections can still be replaced. One object serves batch after batch. */
final class BatchText {
    private final TextBuffer text = new TextBuffer();

    /** Where each event's line of cross sections starts. */
    private final List<Integer> places = new ArrayList<>();

    private byte[] line = {};

    /** Empties it, for events that have a cross section for each weight, or none. */
    void start(List<CrossSection> crossSections) {
        text.clear();
        places.clear();
        line = line(crossSections);
    }

    TextBuffer text() {
        return text;
    }

    /** Adds an event's line of cross sections. */
    void addCrossSections() {
        places.add(text.length());
        text.append(line);
    }

    /** Returns the same events with other cross sections. */
    TextBuffer with(List<CrossSection> crossSections) {
        byte[] old = text.toByteArray();
        byte[] other = line(crossSections);
        TextBuffer changed = new TextBuffer(old.length + places.size() * other.length);
        int from = 0;
        for (int place : places) {
            changed.append(old, from, place - from).append(other);
            from = place + line.length;
        }
        return changed.append(old, from, old.length - from);
    }

    private static byte[] line(List<CrossSection> crossSections) {
        TextBuffer line = new TextBuffer();
        for (int i = 0; i < crossSections.size(); i++) {
            // The library reads no further than a value that is no number.
            CrossSection one =
                    crossSections.get(Double.isFinite(crossSections.get(i).error()) ? i : 0);
            line.append(i == 0 ? "A 0 GenCrossSection " : " ");
            line.append(Numbers.exact(one.value()) + " " + Numbers.exact(one.error()) + (i == 0 ? " -1 -1" : ""));
        }
        return line.append(crossSections.isEmpty() ? "" : "\n").toByteArray();
    }
}
