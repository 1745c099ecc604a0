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
    private int following;
    private long lineNumber;
    private boolean exhausted;
    private boolean finished;
    private boolean failed;
    private boolean afterReturn;
    private boolean terminated = true;

    /** Takes over a stream of UTF-8; {@code file} is the name that messages use. */
    public LineReader(InputStream source, String file) {
        this.source = source;
        this.file = file;
    }

    /** Reads a piece of a file that is in memory and starts on this line. */
    public static LineReader of(String text, String file, long firstLine) {
        LineReader reader = new LineReader(InputStream.nullInputStream(), file);
        reader.buffer = text.getBytes(StandardCharsets.UTF_8);
        reader.filled = reader.buffer.length;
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
        start = following;
        if (afterReturn && (start < filled || refill()) && buffer[start] == '\n') {
            start++;
        }
        int at = start;
        while (true) {
            at = firstBelow(at, filled, '\r' + 1);
            if (at == filled) {
                int scanned = at - start;
                if (!refill()) {
                    return endLine(filled, false);
                }
                at = start + scanned;
            } else if (buffer[at] == '\n' || buffer[at] == '\r') {
                return endLine(at, true);
            } else {
                at++;
            }
        }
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

    private boolean endLine(int at, boolean hasEnding) {
        end = at;
        cursor = start;
        following = hasEnding ? at + 1 : at;
        afterReturn = hasEnding && buffer[at] == '\r';
        if (!hasEnding && start == end) {
            finished = true;
            return false;
        }
        terminated = hasEnding;
        lineNumber++;
        return true;
    }

    /** Reads more, keeping the line begun; returns false at the end of the file. */
    private boolean refill() {
        if (exhausted) {
            return false;
        }
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            filled -= start;
            start = 0;
        } else if (filled > MAX_LINE_BYTES) {
            throw failure("the line is longer than the limit of 16 MiB");
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(2 * filled, MAX_LINE_BYTES + 1));
        }
        try {
            int count = source.read(buffer, filled, buffer.length - filled);
            exhausted = count < 0;
            filled += Math.max(count, 0);
            return !exhausted;
        } catch (InputFile.Damage damage) {
            throw failure(damage.reason);
        } catch (IOException e) {
            throw failure(Failures.reason(e));
        }
    }

    private InputException failure(String cause) {
        failed = true;
        return InputException.at(file, lineNumber + 1, cause);
    }
}
