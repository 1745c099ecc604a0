package org.laddermc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** The installed program: its version, and the files that come with it. */
public final class Installation {
    private Installation() {}

    /** Returns the program's version. */
    public static String version() {
        return Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "unpackaged");
    }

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
