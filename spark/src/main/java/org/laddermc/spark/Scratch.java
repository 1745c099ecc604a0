package org.laddermc.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.fs.FileUtil;

/** A folder on this machine's own disk, which goes when it is closed. */
final class Scratch implements AutoCloseable {
    private final Path folder;

    /** Makes one among the system's temporary files. */
    Scratch() throws IOException {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    Scratch(Path parent) throws IOException {
        folder = Files.createTempDirectory(parent, "laddermc");
    }

    Path file(Path name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {
        FileUtil.fullyDelete(folder.toFile());
    }
}
