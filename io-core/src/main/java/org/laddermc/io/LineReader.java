package org.laddermc.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Reads UTF-8 text a line at a time, for a {@link LineScanner} to take apart in place. Lines end in LF, CRLF or CR.
 * Every failure is an {@link InputException} that names the file and line.
 */
public final class LineReader extends LineScanner implements AutoCloseable {
    /** The longest line that is read, in bytes. */
    public static final int MAX_LINE_BYTES = 16 << 20;

    private final InputStream source;
    private final String file;
    private int filled;
    /** The position of the last CR or LF that has been read, or −1. */
    private int lastEnding = -1;

    private long lineNumber;
    private boolean exhausted;
    private boolean finished;
    private boolean failed;
    private boolean terminated = true;

    /** Takes over a stream of UTF-8; {@code file} is the name that messages use. */
    public LineReader(InputStream source, String file) {
        this.source = source;
        this.file = file;
        extend(0);
    }

    /** Reads a piece of a file that is in memory and starts on this line. */
    public static LineReader of(String text, String file, long firstLine) {
        LineReader reader = new LineReader(InputStream.nullInputStream(), file);
        // A reader starts at the ending of the line before its first.
        byte[] bytes = ("\n" + text).getBytes(StandardCharsets.UTF_8);
        reader.buffer = Arrays.copyOf(bytes, bytes.length + PADDING);
        reader.extend(bytes.length);
        reader.exhausted = true;
        reader.lineNumber = firstLine - 1;
        return reader;
    }

    /** Opens a file through {@link InputFile}. */
    public static LineReader open(Path file) {
        InputFile input = InputFile.open(file);
        return new LineReader(input, input.name());
    }

    /** Moves to the next line, and returns false if there is none. */
    public boolean next() {
        int ending = end();
        start = Math.min(ending + 1, filled);
        if (buffer[ending] == '\r' && (start < filled || refill()) && buffer[start] == '\n') {
            start++;
        }
        boolean whole = start <= lastEnding;
        while (!whole && refill()) {
            whole = start <= lastEnding;
        }
        cursor = start;
        if (start == filled) {
            finished = true;
            return false;
        }
        terminated = whole;
        lineNumber++;
        return true;
    }

    /** Returns the name that messages use. */
    public String file() {
        return file;
    }

    /** Returns the number of the current line, from 1. */
    public long lineNumber() {
        return lineNumber;
    }

    /** Returns whether the current line has a line ending; only a file's last line can lack one. */
    public boolean terminated() {
        return terminated;
    }

    /** Returns whether the file ends within the current line, or {@link #next} has found no more. */
    boolean ended() {
        return !terminated || finished;
    }

    /** Returns whether the file itself has failed, so that no later line can be had. */
    boolean failed() {
        return failed;
    }

    @Override
    public InputException error(String cause) {
        return InputException.at(file, Math.max(lineNumber, 1), cause);
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw error(Failures.reason(e));
        }
    }

    /** Reads more, keeping the line begun; returns false at the end of the file. */
    private boolean refill() {
        if (exhausted) {
            return false;
        }
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            filled -= start;
            lastEnding = -1;
            start = 0;
        } else if (filled > MAX_LINE_BYTES) {
            throw failure("the line is longer than the limit of 16 MiB");
        } else if (filled == buffer.length - PADDING) {
            buffer = Arrays.copyOf(buffer, Math.min(2 * filled, MAX_LINE_BYTES + 1) + PADDING);
        }
        try {
            int count = source.read(buffer, filled, buffer.length - PADDING - filled);
            exhausted = count < 0;
            extend(Math.max(count, 0));
            return !exhausted;
        } catch (InputFile.Damage damage) {
            throw failure(damage.reason);
        } catch (IOException e) {
            throw failure(Failures.reason(e));
        }
    }

    /** Takes in bytes that have been put after the text, and ends them with the LF that stops every scan. */
    private void extend(int count) {
        int last = filled + count - 1;
        while (last >= filled && !isEnding(buffer[last])) {
            last--;
        }
        lastEnding = last >= filled ? last : lastEnding;
        filled += count;
        buffer[filled] = '\n';
    }

    /** Drops the line begun. */
    private InputException failure(String cause) {
        failed = true;
        start = 0;
        cursor = 0;
        filled = 0;
        lastEnding = -1;
        extend(0);
        return InputException.at(file, lineNumber + 1, cause);
    }
}
