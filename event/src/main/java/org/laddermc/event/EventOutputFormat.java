package org.laddermc.event;

import java.nio.file.Path;
import java.util.List;

/** A way to write events. Implementations are found by {@link java.util.ServiceLoader}. */
public interface EventOutputFormat {
    /** Returns the name that people know it by. */
    String name();

    /** Returns the lower-case endings that select it, such as {@code .lhe}, without those of compression. */
    List<String> endings();

    /** Starts a file. It gets its final name only when the sink is finished. */
    EventSink create(Path file, RunInfo run);
}
