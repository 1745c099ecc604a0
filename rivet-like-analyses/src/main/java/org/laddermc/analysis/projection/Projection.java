package org.laddermc.analysis.projection;

/**
 * Something computed from an event, such as its jets. A projection is immutable and is applied with {@link
 * EventView#get}. Equal projections are computed once for an event, whichever analysis asks, so a record is the best
 * way to write one.
 *
 * @param <T> the result, which is shared and must be immutable too
 */
@FunctionalInterface
public interface Projection<T> {
    /** Computes the result; other projections may be applied on the way. */
    T project(EventView event);
}
