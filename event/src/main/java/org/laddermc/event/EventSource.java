package org.laddermc.event;

import org.jspecify.annotations.Nullable;

/** A sample that is read one event at a time. */
public interface EventSource extends AutoCloseable {
    /** Returns what is known of the sample before its first event. */
    RunInfo run();

    /** Returns the next event, or null at a clean end. */
    @Nullable
    Event next();

    /** Returns the best cross section that the events read so far give; a file's last event may improve it. */
    CrossSection crossSection();

    /** Returns whether {@link #crossSection()} is stated by the file, rather than worked out from its weights. */
    default boolean statesCrossSection() {
        return run().crossSection() != null;
    }

    @Override
    void close();
}
