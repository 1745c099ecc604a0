package org.laddermc.analysis;

import java.util.List;
import org.laddermc.analysis.projection.EventView;

/**
 * An analysis, in three steps: book histograms, fill them from each event, and say how they become results. It never
 * handles an event's weights: each fill goes into every weight stream.
 *
 * <p>An implementation is a public class with a constructor without arguments. Each thread gets an instance of its own,
 * so it needs no locks, but it sees only some of the events: what must be summed over the run belongs in a histogram or
 * a {@link Tally}.
 */
public interface Analysis {
    /** Returns the name that selects it and begins its histograms' paths; by default that of its class. */
    default String name() {
        return getClass().getSimpleName();
    }

    /** Returns one line that says what it measures. */
    default String summary() {
        return "";
    }

    /** Returns its selection, conventions and source, in a few lines. */
    default String description() {
        return "";
    }

    /** Returns the collisions that it is meant for; any others draw a warning. None means that any will do. */
    default List<Collider> colliders() {
        return List.of();
    }

    /** Books the histograms, the same ones on every call. */
    @Initializer
    void book(Booking book);

    /** Fills the histograms from one event. */
    void analyse(EventView event);

    /**
     * Says how the sums become results. A histogram that is not mentioned becomes a differential cross section in
     * picobarns, a tally a cross section, and a profile stays as it is.
     */
    default void finish(Results results) {}
}
