package org.laddermc.event;

import java.io.InputStream;

/** A way to read events. Implementations are found by {@link java.util.ServiceLoader}. */
public interface EventInputFormat {
    /** Returns the name that people know it by. */
    String name();

    /** Returns whether a file whose text starts like this is of this format. */
    boolean recognises(String head);

    /** Reads uncompressed UTF-8 text from its start; {@code file} is the name that messages use. */
    EventSource open(InputStream text, String file);
}
