package org.laddermc.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laddermc.io.Failures;

/** The process' standard output. Unlike {@code System.out}, it remembers why a write failed. */
final class StandardOutput extends FilterOutputStream {
    private @Nullable String failure;

    StandardOutput() {
        super(new FileOutputStream(FileDescriptor.out));
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = Failures.reason(e);
        }
    }

    /** Returns why text was lost. A reader that has seen enough, as {@code head} does, has lost none. */
    Optional<String> loss() {
        return Optional.ofNullable(failure).filter(reason -> !reason.equals("broken pipe"));
    }
}
