package org.laddermc.pdf;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.pdf.internal.grid.MemberFile;

/** A set that is written in a hidden folder within its own, and whose files move up only when all are complete. */
final class StagedSet implements AutoCloseable {
    private final Path folder;
    private final String name;
    private final boolean folderIsNew;
    private final Path stage;
    private final Thread cleanUpOnInterrupt = new Thread(this::discard);
    private boolean discarded;

    StagedSet(Path folder) {
        this.folder = folder;
        Path last = folder.toAbsolutePath().normalize().getFileName();
        if (last == null || Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": cannot be the folder of a PDF set");
        }
        name = last.toString();
        folderIsNew = !Files.exists(folder);
        try {
            stage = Files.createTempDirectory(Files.createDirectories(folder), ".part");
        } catch (IOException e) {
            throw failure(e);
        }
        Runtime.getRuntime().addShutdownHook(cleanUpOnInterrupt);
    }

    /** Returns the set that a commit would replace. */
    Optional<SetFiles> existing() {
        return Files.exists(folder.resolve(name + ".info"))
                ? Optional.of(new SetFiles.InFolder(folder, name))
                : Optional.empty();
    }

    Path info() {
        return stage.resolve(name + ".info");
    }

    Path member(int member) {
        return stage.resolve(MemberFile.name(name, member));
    }

    /** The {@code .info} file goes first and comes last, so that no reader finds a mixture of two sets. */
    synchronized SetFiles commit() {
        if (discarded) {
            throw new InputException(folder + ": interrupted before the set was complete");
        }
        Path finalInfo = folder.resolve(name + ".info");
        try {
            if (Files.deleteIfExists(finalInfo)) {
                for (String old : SetFolders.names(folder)) {
                    if (old.matches(Pattern.quote(name) + "_\\d{4}\\.dat")) {
                        Files.delete(folder.resolve(old));
                    }
                }
            }
            for (int member = 0; Files.exists(member(member)); member++) {
                Files.move(member(member), folder.resolve(MemberFile.name(name, member)), ATOMIC_MOVE);
            }
            Files.move(info(), finalInfo, ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(e);
        }
        return new SetFiles.InFolder(folder, name);
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUpOnInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook has the same work left to do, which is none.
        }
    }

    /** What cannot be deleted stays hidden, and a folder that holds anything else stays. */
    private synchronized void discard() {
        discarded = true;
        SetFolders.names(stage).forEach(file -> stage.resolve(file).toFile().delete());
        if (stage.toFile().delete() && folderIsNew) {
            folder.toFile().delete();
        }
    }

    private InputException failure(IOException cause) {
        return new InputException(folder + ": cannot write: " + Failures.reason(cause), cause);
    }
}
