package org.laddermc.event.files;

import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;

/**
 * One batch on its way into an {@link EventSink}, in pieces. A whole batch does not fit the processor's cache, so a
 * sink is quicker if it takes events soon after they are made. How a batch is cut has no effect on the result.
 */
public interface Intake {
    /** Takes the batch's next events, of which there is at least one. The caller does not change the list. */
    void add(List<Event> piece);

    /** Ends the batch, which may have had no piece. */
    EventSink.Prepared end();

    /** Takes a whole batch, which may be empty, and ends it. */
    default EventSink.Prepared whole(List<Event> batch) {
        if (!batch.isEmpty()) {
            add(batch);
        }
        return end();
    }
}
