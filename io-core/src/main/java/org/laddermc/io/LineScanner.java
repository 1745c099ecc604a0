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
    /** The buffer has this much room after its text, so that a word can be read without a look at the line's end. */
    static final int PADDING = 32;

    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final int NONE = Integer.MIN_VALUE;

    // The line runs from start to the next CR or LF, which is always there. All before the cursor has been taken.
    byte[] buffer = new byte[65_536 + PADDING];
    int start;
    int cursor;

    LineScanner() {}

    /** Returns an exception that names the file, the current line and this cause. */
    public abstract InputException error(String cause);

    /** Returns the whole line, without its ending. */
    public String line() {
        return text(start, end());
    }

    /** Goes back to the start of the line. */
    public void rewind() {
        cursor = start;
    }

    /** Returns the next byte that is no space, without taking it, or −1 at the end of the line. */
    public int peek() {
        // One space or none is usual, and a loop is slow to start.
        if (buffer[cursor] == ' ') {
            cursor++;
        }
        int next = buffer[cursor];
        return next > ' ' ? next : peekFar();
    }

    private int peekFar() {
        int at = cursor;
        while ((buffer[at] & 0xff) <= ' ' && !isEnding(buffer[at])) {
            at++;
        }
        cursor = at;
        return isEnding(buffer[at]) ? -1 : buffer[at] & 0xff;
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
        boolean found = startsWith(word) && (buffer[cursor + word.length()] & 0xff) <= ' ';
        cursor += found ? word.length() : 0;
        return found;
    }

    /** As {@link #skipWord(String)}, but quicker. */
    public boolean skipWord(Keyword word) {
        peek();
        if (word.isAt(buffer, cursor) && (buffer[cursor + word.length()] & 0xff) <= ' ') {
            cursor += word.length();
            return true;
        }
        return false;
    }

    /** Takes the next byte that is no space, or returns −1 at the end of the line. */
    public int nextByte() {
        int next = peek();
        cursor += next < 0 ? 0 : 1;
        return next;
    }

    /** Takes everything up to and including this ASCII text; takes nothing and returns false if the line lacks it. */
    public boolean skipPast(String text) {
        for (int at = cursor; !isEnding(buffer[at]); at++) {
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
        int from = cursor;
        cursor = end();
        return text(from, cursor).stripTrailing();
    }

    /** Takes the next word. */
    public String nextToken() {
        int from = word("a word");
        return text(from, cursor);
    }

    /** Takes the text before the next {@code stop}, which stays, or the rest of the line if there is none. */
    public String nextUntil(char stop) {
        int from = cursor;
        while (!isEnding(buffer[cursor]) && buffer[cursor] != stop) {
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

    /** Takes the next word if it is a {@link FullDecimal} or a short whole number after one space, or returns NaN. */
    private double nextFull() {
        byte[] bytes = buffer;
        int at = cursor;
        // The sign is random, so it is counted where a branch would be mispredicted.
        int minus = (bytes[at + 1] & 0xff ^ '-') - 1 >>> 31;
        int from = at + 1 + minus;
        int to = from + FullDecimal.LENGTH;
        if (bytes[at] != ' ' || bytes[from + 1] != '.' || (bytes[to] & 0xff) > ' ') {
            return nextWhole();
        }
        double value = FullDecimal.parse(bytes, from, minus);
        if (!Double.isNaN(value)) {
            cursor = to;
        }
        return value;
    }

    private double nextWhole() {
        int from = cursor;
        int value = nextShort();
        return value == NONE ? Double.NaN : value == 0 && buffer[from + 1] == '-' ? -0.0 : value;
    }

    /** Takes a finite number that ends at a space or before {@code stop}. */
    public double nextFinite(char stop) {
        return finite(wordBefore(stop));
    }

    /** Takes a number that ends at a space or before {@code stop}. It may be NaN, which Fortran's stars also give. */
    public double nextWeight(char stop) {
        double full = nextFull();
        if (!Double.isNaN(full)) {
            return full;
        }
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
        int value = nextShort();
        return value == NONE ? nextInt(' ', ' ') : value;
    }

    /** Takes the next word if it is a whole number of up to nine digits after one space, or returns NONE. */
    private int nextShort() {
        byte[] bytes = buffer;
        int at = cursor;
        if (bytes[at] != ' ') {
            return NONE;
        }
        int sign = 1;
        int next = bytes[++at];
        if (next == '-') {
            sign = -1;
            next = bytes[++at];
        }
        if (!isDigit(next)) {
            return NONE;
        }
        int value = next - '0';
        for (next = bytes[++at]; isDigit(next) && value < 100_000_000; next = bytes[++at]) {
            value = 10 * value + next - '0';
        }
        if ((next & 0xff) > ' ') {
            return NONE;
        }
        cursor = at;
        return sign * value;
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
        while (isDigit(buffer[at])) {
            value = 10 * value + (buffer[at++] - '0');
        }
        boolean ends = (buffer[at] & 0xff) <= ' ' || buffer[at] == stop || buffer[at] == otherStop;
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
        cursor = firstBelow(from, ' ' + 1);
        return from;
    }

    private boolean matches(int at, String text) {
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

    /** Returns where the line ends. That is looked for only now, since a line taken word by word is there already. */
    int end() {
        int at = cursor;
        while (!isEnding(buffer[at])) {
            at = firstBelow(at + 1, '\r' + 1);
        }
        return at;
    }

    private static boolean isDigit(int character) {
        return (char) (character - '0') <= 9;
    }

    static boolean isEnding(byte character) {
        return character == '\n' || character == '\r';
    }

    /** Returns the position of the next byte below {@code bound}, which is above LF; tests eight at once. */
    private int firstBelow(int from, int bound) {
        for (int at = from; ; at += Long.BYTES) {
            long bytes = (long) LONGS.get(buffer, at);
            long below = (bytes - ONES * bound) & ~bytes & ONES << 7;
            if (below != 0) {
                return at + (Long.numberOfTrailingZeros(below) >>> 3);
            }
        }
    }
}
