package org.laddermc.io.hepmc;

/** How one of HepMC's text formats spells an event. Each method starts just after the line's first letter. */
sealed interface Dialect permits AsciiV3, IoGenEvent {
    /** Reads the {@code E} line. */
    void start(Draft draft);

    /** Reads any further line of the event. */
    void line(int letter, Draft draft);

    /** Returns whether everything that the event declares has been read. */
    boolean isComplete(Draft draft);

    /** Refuses an event that is not complete, and links its particles. */
    void finish(Draft draft);
}
