package org.laddermc.event.weights;

import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.event.Event;

/**
 * A record's place in an event group: an event and its counter-events, as programs of fixed order write them. The
 * records of a group have one number, and count as one event.
 */
public enum Subevent {
    /** The whole event. */
    ALONE,
    /** The first of several. */
    FIRST,
    /** Neither the first nor the last. */
    INNER,
    /** The last of several. */
    LAST;

    /** Returns the records as one group. */
    public static List<Event> group(List<Event> records) {
        int last = records.size() - 1;
        return last < 1
                ? records
                : IntStream.rangeClosed(0, last)
                        .mapToObj(i -> records.get(i).as(i == 0 ? FIRST : i == last ? LAST : INNER))
                        .toList();
    }

    /** Returns whether the event is complete with this record. */
    public boolean ends() {
        return this == ALONE || this == LAST;
    }
}
