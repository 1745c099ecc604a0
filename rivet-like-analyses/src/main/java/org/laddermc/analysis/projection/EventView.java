package org.laddermc.analysis.projection;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;

/** An event as analyses see it: the record, and the projections computed from it so far. For one thread. */
public final class EventView {
    private final Event event;
    private final List<Result> results = new ArrayList<>();

    private record Result(Projection<?> projection, Object value) {}

    /** Wraps an event. */
    public EventView(Event event) {
        this.event = event;
    }

    /** Returns the event itself. */
    public Event event() {
        return event;
    }

    /** Returns every particle of the collision, its history included. */
    public List<Particle> particles() {
        return event.particles();
    }

    /** Applies a projection, or returns what an equal one has already given. */
    @SuppressWarnings("unchecked") // A value is stored beside the projection that made it.
    public <T> T get(Projection<T> projection) {
        for (Result result : results) {
            if (result.projection.getClass() == projection.getClass() && result.projection.equals(projection)) {
                return (T) result.value;
            }
        }
        T value = projection.project(this);
        results.add(new Result(projection, value));
        return value;
    }
}
