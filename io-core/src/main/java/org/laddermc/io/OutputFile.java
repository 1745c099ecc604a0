package org.laddermc.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * A file that gets its name only when it is complete: {@link #commit} renames a hidden file over the target, and
 * {@link #close} without it leaves any older file as it was. Pipes, devices and {@code -} are written directly. Names
 * that end in {@code .gz} or {@code .zst} are compressed. Every failure is an {@link InputException}.
 */
public final class OutputFile implements AutoCloseable {
    private static final int CHUNK_BYTES = 1 << 20;

    private final String name;
    private final Compression compression;
    private final Destination destination;
    private final TextBuffer pending = new TextBuffer();
    private boolean empty = true;

    private OutputFile(Path file) {
        name = FileNames.isStandardStream(file) ? "standard output" : file.toString();
        compression = Compression.of(file);
        try {
            destination = Destination.open(file);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Starts a file. */
    public static OutputFile create(Path file) {
        return new OutputFile(file);
    }

    /** Starts a file for {@link #channel()}, refusing pipes and the endings of compression. */
    public static OutputFile createSeekable(Path file) {
        if (Compression.of(file) != Compression.NONE) {
            throw new InputException(file + ": this format compresses its own contents; leave out .gz or .zst");
        }
        if (FileNames.isPipe(file)) {
            throw new InputException(file + ": this format cannot be written to a pipe");
        }
        return new OutputFile(file);
    }

    /** Writes a whole file of text. */
    public static void writeText(Path file, String text) {
        try (OutputFile output = create(file)) {
            output.write(text);
            output.commit();
        }
    }

    /** Returns the name that messages use. */
    public String name() {
        return name;
    }

    /**
     * Returns a chunk as it will stand in the file, for {@link #append}. It may share the text's bytes. Safe to call
     * from several threads.
     */
    public ByteBuffer compress(TextBuffer chunk) {
        return compression.pack(chunk.array(), chunk.length());
    }

    /** Adds a chunk that {@link #compress} returned. */
    public void append(ByteBuffer compressed) {
        flush();
        send(compressed);
    }

    /** Adds text as UTF-8. */
    public void write(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        write(bytes, 0, bytes.length);
    }

    /** Adds the buffer's text. */
    public void write(TextBuffer text) {
        write(text.array(), 0, text.length());
    }

    /** Adds uncompressed bytes. */
    public void write(byte[] bytes, int offset, int length) {
        pending.append(bytes, offset, length);
        if (pending.length() >= CHUNK_BYTES) {
            flush();
        }
    }

    /** Returns a buffered view for uncompressed bytes. Closing the view neither commits nor discards the file. */
    public OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                OutputFile.this.write(bytes, offset, length);
            }
        };
    }

    /** Returns the channel of a file from {@link #createSeekable}. Pass its exceptions to {@link #failure}. */
    public FileChannel channel() {
        return destination.stream().getChannel();
    }

    /** Returns the exception that tells the user of a failure to write this file. */
    public InputException failure(IOException cause) {
        String reason = Failures.reason(cause);
        return new InputException(
                name + ": cannot write: " + (reason.equals("broken pipe") ? "its reader closed the pipe" : reason),
                cause);
    }

    /** Completes the file and gives it its name. */
    public void commit() {
        flush();
        if (empty) {
            send(compress(pending));
        }
        try {
            destination.commit();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Discards the file unless it was committed. */
    @Override
    public void close() {
        try {
            destination.discard();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void flush() {
        if (pending.length() > 0) {
            send(compress(pending));
            pending.clear();
        }
    }

    private void send(ByteBuffer chunk) {
        try {
            destination.stream().write(chunk.array(), chunk.arrayOffset() + chunk.position(), chunk.remaining());
            empty = false;
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
