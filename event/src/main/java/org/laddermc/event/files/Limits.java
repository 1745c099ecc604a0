package org.laddermc.event.files;

/** The largest records that are read. They keep a damaged or hostile file within a heap of 256 MB. */
public final class Limits {
    /** Particles in an event, and vertices. */
    public static final int PARTICLES = 100_000;

    /** Pairs of a particle and its parent that a Les Houches event names. */
    public static final int PARENT_LINKS = 1_000_000;

    /** Weights of an event. */
    public static final int WEIGHTS = 20_000;

    /** Processes in a Les Houches file, and tools in any file. */
    public static final int PROCESSES = 10_000;

    /** Characters before the first event. */
    public static final int HEADER = 8 << 20;

    /** Characters of comments, tags and weight names in one event. */
    public static final int NOTES = 4 << 20;

    private Limits() {}

    /** Returns the words that refuse more than {@code limit} of something. */
    public static String exceeded(String things, int limit) {
        return "more " + things + " than the limit of " + limit;
    }
}
