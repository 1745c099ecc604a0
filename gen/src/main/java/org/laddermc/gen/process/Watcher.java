package org.laddermc.gen.process;

/** Follows the long parts of a run, and can cut a batch short. It is called from several threads. */
public interface Watcher {
    /** Takes no notice. */
    Watcher NONE = new Watcher() {};

    /** Is told what share of the integration run is done, as far as its errors so far can tell. */
    default void integrated(double share) {}

    /** Is told of new events. */
    default void made(int events) {}

    /** Returns whether the batch in hand should end with the events that it has. */
    default boolean stopped() {
        return false;
    }
}
