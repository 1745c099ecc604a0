package org.laddermc.io;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Reads UTF-8 text a line at a time, and each line a word at a time, without making strings. Lines end in LF, CRLF or
 * CR; words are parted by spaces or tabs. Every failure is an {@link InputException} that names the file and line.
 */
public final class LineReader implements AutoCloseable {
    /** The longest line that is read, in bytes. */
    public static final int MAX_LINE_BYTES = 16 << 20;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final int QUOTED_LENGTH = 40;

    private final InputStream source;
    private final String file;
    private byte[] buffer = new byte[65_536];
    private int filled;
    private int start;
    private int end;
    private int following;
    private int cursor;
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

    /** Returns the whole line, without its ending. */
    public String line() {
        return text(start, end);
    }

    /** Goes back to the start of the line. */
    public void rewind() {
        cursor = start;
    }

    /** Returns the next byte that is no space, without taking it, or −1 at the end of the line. */
    public int peek() {
        int at = cursor;
        while (at < end && (buffer[at] & 0xff) <= ' ') {
            at++;
        }
        cursor = at;
        return at < end ? buffer[at] & 0xff : -1;
    }

    /** Returns whether the line has another word. */
    public boolean hasToken() {
        return peek() >= 0;
    }

    /** Returns whether this ASCII text comes next, after any spaces. */
    public boolean startsWith(String prefix) {
        peek();
        return matches(cursor, prefix);
    }

    /** Takes this ASCII text if it comes next, after any spaces, and returns whether it did. */
    public boolean skip(String prefix) {
        boolean found = startsWith(prefix);
        if (found) {
            cursor += prefix.length();
        }
        return found;
    }

    /** Takes the next word if it is this ASCII text, and returns whether it did. */
    public boolean skipWord(String word) {
        peek();
        int after = cursor + word.length();
        return (after >= end || (buffer[after] & 0xff) <= ' ') && skip(word);
    }

    /** Takes the next byte that is no space, or returns −1 at the end of the line. */
    public int nextByte() {
        int next = peek();
        cursor += next < 0 ? 0 : 1;
        return next;
    }

    /** Takes everything up to and including this ASCII text; takes nothing and returns false if the line lacks it. */
    public boolean skipPast(String text) {
        for (int at = cursor; at < end; at++) {
            if (matches(at, text)) {
                cursor = at + text.length();
                return true;
            }
        }
        return false;
    }

    /** Takes the rest of the line, without surrounding spaces. */
    public String rest() {
        peek();
        String rest = text(cursor, end).stripTrailing();
        cursor = end;
        return rest;
    }

    /** Takes the next word. */
    public String nextToken() {
        int from = word("a word");
        return text(from, cursor);
    }

    /** Takes the text before the next {@code stop}, which stays, or the rest of the line if there is none. */
    public String nextUntil(char stop) {
        int from = cursor;
        while (cursor < end && buffer[cursor] != stop) {
            cursor++;
        }
        return text(from, cursor);
    }

    /** Takes the next word as a number, which may be NaN or infinite; see {@link Numbers#parseDouble}. */
    public double nextDouble() {
        return parse(word("a number"));
    }

    /** Takes the next word as a finite number. */
    public double nextFinite() {
        return finite(word("a number"));
    }

    /** Takes a finite number that ends at a space or before {@code stop}. */
    public double nextFinite(char stop) {
        return finite(wordBefore(stop));
    }

    /** Takes a number that ends at a space or before {@code stop}. It may be NaN, which Fortran's stars also give. */
    public double nextWeight(char stop) {
        int from = wordBefore(stop);
        return buffer[from] == '*' && buffer[cursor - 1] == '*' ? Double.NaN : parse(from);
    }

    private int wordBefore(char stop) {
        int from = word("a number");
        for (int at = from + 1; at < cursor; at++) {
            if (buffer[at] == stop) {
                cursor = at;
            }
        }
        return from;
    }

    /** Takes the next word as a whole number. */
    public long nextLong() {
        return nextLong(' ', ' ');
    }

    /** Takes the next word as a whole number of 32 bits. */
    public int nextInt() {
        return nextInt(' ', ' ');
    }

    /** Takes a whole number of 32 bits that ends at a space or before either stop. */
    public int nextInt(char stop, char otherStop) {
        long value = nextLong(stop, otherStop);
        if (value != (int) value) {
            throw error("the number " + value + " is too large");
        }
        return (int) value;
    }

    /** Returns an exception that names the file, the current line and this cause. */
    public InputException error(String cause) {
        return InputException.at(file, Math.max(lineNumber, 1), cause);
    }

    /** Returns a file's text in quotes for a message: shortened, and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw error(Failures.reason(e));
        }
    }

    private long nextLong(char stop, char otherStop) {
        int sign = peek();
        int first = sign == '-' || sign == '+' ? cursor + 1 : cursor;
        int at = first;
        long value = 0;
        while (at < end && buffer[at] >= '0' && buffer[at] <= '9') {
            value = 10 * value + (buffer[at++] - '0');
        }
        boolean ends = at == end || (buffer[at] & 0xff) <= ' ' || buffer[at] == stop || buffer[at] == otherStop;
        if (at == first || at - first > 18 || !ends) {
            throw unexpected("a whole number", word("a whole number"));
        }
        cursor = at;
        return sign == '-' ? -value : value;
    }

    private double finite(int from) {
        double value = parse(from);
        if (!Double.isFinite(value)) {
            throw unexpected("a finite number", from);
        }
        return value;
    }

    private double parse(int from) {
        try {
            return Numbers.parseDouble(buffer, from, cursor);
        } catch (NumberFormatException e) {
            throw unexpected("a number", from);
        }
    }

    private InputException unexpected(String expected, int from) {
        return error("expected " + expected + " but found " + quote(text(from, cursor)));
    }

    /** Moves past the next word and returns where it starts. */
    private int word(String expected) {
        if (peek() < 0) {
            throw error("expected " + expected + " but the line ends");
        }
        int from = cursor;
        cursor = firstBelow(from, end, ' ' + 1);
        return from;
    }

    private boolean matches(int at, String text) {
        if (end - at < text.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (buffer[at + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private String text(int from, int to) {
        return new String(buffer, from, to - from, StandardCharsets.UTF_8);
    }

    /** Returns the position of the first byte below {@code bound} in [from, to), or {@code to}; tests eight at once. */
    private int firstBelow(int from, int to, int bound) {
        int at = from;
        for (; at < to && at + Long.BYTES <= buffer.length; at += Long.BYTES) {
            long bytes = (long) LONGS.get(buffer, at);
            long below = (bytes - ONES * bound) & ~bytes & ONES << 7;
            if (below != 0) {
                return Math.min(at + (Long.numberOfTrailingZeros(below) >>> 3), to);
            }
        }
        while (at < to && (buffer[at] & 0xff) >= bound) {
            at++;
        }
        return Math.min(at, to);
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
