package org.laddermc.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Takes the words and numbers of one line in turn, without making strings. Words are parted by spaces or tabs. It knows
 * nothing of files: the {@link LineReader} puts each line in its place.
 */
public abstract sealed class LineScanner permits LineReader {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;

    // The line is buffer[start, end), and all before the cursor has been taken.
    byte[] buffer = new byte[65_536];
    int start;
    int end;
    int cursor;

    LineScanner() {}

    /** Returns an exception that names the file, the current line and this cause. */
    public abstract InputException error(String cause);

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
        double full = nextFull();
        return Double.isNaN(full) ? parse(word("a number")) : full;
    }

    /** Takes the next word as a finite number. */
    public double nextFinite() {
        double full = nextFull();
        return Double.isNaN(full) ? finite(word("a number")) : full;
    }

    /** Takes the next word if it is a {@link FullDecimal} after one space, and otherwise returns NaN. */
    private double nextFull() {
        if (end - cursor <= FullDecimal.LENGTH || buffer[cursor] != ' ') {
            return Double.NaN;
        }
        // The sign is random, so it is counted where a branch would be mispredicted.
        int minus = (buffer[cursor + 1] & 0xff ^ '-') - 1 >>> 31;
        int from = cursor + 1 + minus;
        int to = from + FullDecimal.LENGTH;
        if (to > end || buffer[to - 4] < 'E' || (to < end && buffer[to] != ' ')) {
            return Double.NaN;
        }
        double value = FullDecimal.parse(buffer, from);
        cursor = Double.isNaN(value) ? cursor : to;
        return value * (1 - 2 * minus);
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
        return error("expected " + expected + " but found " + Failures.quote(text(from, cursor)));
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
    int firstBelow(int from, int to, int bound) {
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
}
