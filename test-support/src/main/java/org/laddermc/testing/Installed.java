package org.laddermc.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The release archive, unpacked once into a folder whose name has spaces. */
public final class Installed {
    public static final String VERSION = System.getProperty("laddermc.version");
    public static final Path HOME = unpack();

    private Installed() {}

    /** Returns a shell in a folder that has {@code ./laddermc} and {@code samples/}, as a checkout has. */
    public static Shell in(Path folder) throws IOException, InterruptedException {
        Shell shell = new Shell(folder).with("INSTALLED", HOME);
        Files.writeString(folder.resolve("laddermc"), "#!/bin/sh\nexec \"$INSTALLED/bin/laddermc\" \"$@\"\n");
        shell.output("chmod +x laddermc && cp -R \"$INSTALLED/samples\" .");
        return shell;
    }

    private static Path unpack() {
        try {
            Path target = Path.of("target").toRealPath();
            Path folder = Files.createDirectories(target.resolve("installed here"));
            new Shell(folder)
                    .with("ARCHIVE", Needs.project().resolve("release/target/laddermc-" + VERSION + ".tar.gz"))
                    .output("rm -rf laddermc-* && tar -xzf \"$ARCHIVE\"");
            return folder.resolve("laddermc-" + VERSION);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
