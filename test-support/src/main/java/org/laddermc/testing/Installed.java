package org.laddermc.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

    /** Returns the commands of a page of the manual: its blocks in a language, one after the other. */
    public static String script(String page, String language) {
        try {
            return Pattern.compile("(?ms)^ *```" + language + "\n(.*?)^ *```$")
                    .matcher(Files.readString(HOME.resolve(page)))
                    .results()
                    .map(block -> block.group(1))
                    .collect(Collectors.joining());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
