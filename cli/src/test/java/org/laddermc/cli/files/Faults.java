package org.laddermc.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.laddermc.testing.Needs;

/** The small event files among the tests' resources, each of which shows one fault. */
final class Faults {
    private Faults() {}

    static Path file(String name) {
        return Needs.project().resolve("cli/src/test/resources/faults").resolve(name);
    }

    static String text(String name) throws IOException {
        return Files.readString(file(name));
    }
}
