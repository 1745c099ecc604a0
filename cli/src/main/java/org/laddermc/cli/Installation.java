package org.laddermc.cli;

import java.io.IOException;
import java.nio.file.Path;

/** The files that come with the installed program. */
public final class Installation {
    private Installation() {}

    /** Returns a file or folder such as {@code samples/pythia}, under the folder that the start script names. */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("laddermc.home", "")).resolve(name);
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file;
        }
    }
}
