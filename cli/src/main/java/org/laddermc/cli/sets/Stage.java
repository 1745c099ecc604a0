package org.laddermc.cli.sets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;

/** A hidden folder beside the sets, in which a new one waits until it is checked. It goes away also after Ctrl-C. */
final class Stage implements AutoCloseable {
    private final Path folder;
    private final Path hidden;
    private final Thread onInterrupt = new Thread(this::discard);

    Stage(Path folder) {
        this.folder = folder;
        try {
            hidden = Files.createTempDirectory(Files.createDirectories(folder), ".laddermc-");
            Files.createDirectory(files());
        } catch (IOException e) {
            throw failure(e);
        }
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Returns the folder for the set's files. */
    Path files() {
        return hidden.resolve("new");
    }

    /** Gives the set its name, in place of anything that has it. */
    synchronized void commit(String name) {
        Path target = folder.resolve(name);
        Path old = hidden.resolve("old");
        try {
            boolean replaces = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
            if (replaces) {
                Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
            }
            try {
                Files.move(files(), target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                if (replaces) {
                    Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
                }
                throw e;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook will find nothing left.
        }
    }

    /** The folder is renamed first, so that no further file can arrive in it. */
    private synchronized void discard() {
        Path gone = hidden.resolveSibling(hidden.getFileName() + ".gone");
        try (Stream<Path> all = Files.walk(Files.move(hidden, gone))) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException goneOrStuck) {
            // What cannot be deleted stays hidden.
        }
    }

    private InputException failure(IOException cause) {
        return new InputException(folder + ": cannot write: " + Failures.reason(cause), cause);
    }
}
