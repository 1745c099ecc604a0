package org.laddermc.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Where the bytes of an output go.
 *
 * @param temporary the hidden file that will replace {@code target}, or null if the target is written directly
 */
record Destination(
        FileOutputStream stream, Path target, @Nullable Path temporary) {
    private static final int MAX_LINKS = 40;

    static Destination open(Path file) throws IOException {
        if (FileNames.isStandardStream(file)) {
            return new Destination(new FileOutputStream(FileDescriptor.out), file, null);
        }
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        Path target = followLinks(file);
        if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
            return new Destination(new FileOutputStream(target.toFile(), isDescriptor(target)), target, null);
        }
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + (file.getParent() == null ? folder : file.getParent()));
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temporary = Files.createFile(folder.resolve(".laddermc-" + unique + ".part"));
        temporary.toFile().deleteOnExit();
        // Opened by name, the stream would truncate the file, and ext4 then makes closing it wait for the disk.
        FileDescriptor descriptor = new RandomAccessFile(temporary.toFile(), "rw").getFD();
        Destination destination = new Destination(new FileOutputStream(descriptor), target, temporary);
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
            Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        return destination;
    }

    void commit() throws IOException {
        closeStream();
        if (temporary != null) {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    void discard() throws IOException {
        try {
            closeStream();
        } finally {
            if (temporary != null) {
                Files.deleteIfExists(temporary);
            }
        }
    }

    private void closeStream() throws IOException {
        if (!FileNames.isStandardStream(target)) {
            stream.close();
        }
    }

    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** The shell owns the file behind such a name, so it must not be replaced. */
    private static boolean isDescriptor(Path file) {
        return file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd") || file.startsWith("/dev/stdout");
    }
}
