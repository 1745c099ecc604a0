package org.laddermc.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** UTF-8 text that grows at its end, with quick ways to add numbers. For one thread at a time. */
public final class TextBuffer {
    private static final int NUMBER_BYTES = 48;

    private byte[] bytes;
    private int length;

    /** Creates an empty buffer. */
    public TextBuffer() {
        this(256);
    }

    /** Creates an empty buffer with room for about this many bytes. */
    public TextBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    /** Adds an ASCII character. */
    public TextBuffer append(char ascii) {
        reserve(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    /** Adds any text. */
    public TextBuffer append(String text) {
        int count = text.length();
        reserve(count);
        for (int i = 0; i < count; i++) {
            char character = text.charAt(i);
            if (character >= 0x80) {
                return append(text.getBytes(StandardCharsets.UTF_8));
            }
            bytes[length + i] = (byte) character;
        }
        length += count;
        return this;
    }

    /** Adds bytes as they are. */
    public TextBuffer append(byte[] more) {
        return append(more, 0, more.length);
    }

    /** Adds bytes as they are. */
    public TextBuffer append(byte[] more, int offset, int count) {
        reserve(count);
        System.arraycopy(more, offset, bytes, length, count);
        length += count;
        return this;
    }

    /** Adds a whole number. */
    public TextBuffer append(int value) {
        if (value >= 0 && value < 10) {
            return append((char) ('0' + value));
        }
        reserve(NUMBER_BYTES);
        length = NumberOutput.outputInt(value, bytes, length);
        return this;
    }

    /** Adds a space and a whole number. */
    public TextBuffer field(int value) {
        if (!FixedDigits.isSmall(value)) {
            return append(' ').append(value);
        }
        reserve(Long.BYTES);
        length = FixedDigits.small(value, bytes, length);
        return this;
    }

    /** Adds a space and the value, as {@link #append(double)} writes it. */
    public TextBuffer field(double value) {
        return Double.doubleToRawLongBits(value) == Double.doubleToRawLongBits((int) value)
                ? field((int) value)
                : append(' ').append(value);
    }

    /** Adds a line break and the first {@code count} of some whole numbers, at least one, with spaces between them. */
    public TextBuffer line(int[] values, int count) {
        reserve(count * NUMBER_BYTES);
        byte[] into = bytes;
        int at = length;
        for (int i = 0; i < count; i++) {
            if (FixedDigits.isSmall(values[i])) {
                at = FixedDigits.small(values[i], into, at);
            } else {
                into[at] = ' ';
                at = NumberOutput.outputInt(values[i], into, at + 1);
            }
        }
        into[length] = '\n';
        length = at;
        return this;
    }

    /** Adds the first {@code count} of some values, each after a space and as {@link #appendRounded} writes it. */
    public TextBuffer roundedFields(double[] values, int count) {
        reserve(count * NUMBER_BYTES);
        byte[] into = bytes;
        int at = length;
        for (int i = 0; i < count; i++) {
            double value = values[i];
            into[at++] = ' ';
            if (FixedDigits.covers(value)) {
                at = FixedDigits.twelve(value, into, at);
            } else if (Double.doubleToRawLongBits(value) == 0) {
                into[at++] = '0';
            } else {
                length = at;
                at = append(value).length;
                into = bytes;
            }
        }
        length = at;
        return this;
    }

    /** Adds a whole number. */
    public TextBuffer append(long value) {
        reserve(NUMBER_BYTES);
        length = NumberOutput.outputLong(value, bytes, length);
        return this;
    }

    /** Adds a short text that parses back to the same double. Whole numbers have no decimal point. */
    public TextBuffer append(double value) {
        if (value == (int) value) {
            return value == 0 && 1 / value < 0 ? append("-0") : append((int) value);
        }
        return append(Numbers.exact(value));
    }

    /** Adds the value to 12 significant digits, as in {@code -1234.56789012} or {@code 1.23456789012e-03}. */
    public TextBuffer appendRounded(double value) {
        if (!FixedDigits.covers(value)) {
            return append(value);
        }
        reserve(NUMBER_BYTES);
        length = FixedDigits.twelve(value, bytes, length);
        return this;
    }

    /** Adds a text that parses back to the same double: longer than that of {@link #append(double)}, but quicker. */
    public TextBuffer appendFull(double value) {
        if (value == (int) value || !FixedDigits.covers(value)) {
            return append(value);
        }
        reserve(NUMBER_BYTES);
        length = FixedDigits.seventeen(value, bytes, length);
        return this;
    }

    /** Returns the number of bytes. */
    public int length() {
        return length;
    }

    /** Empties the buffer, keeping its room. */
    public void clear() {
        length = 0;
    }

    /** Returns a copy of the bytes. */
    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, length);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    byte[] array() {
        return bytes;
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            grow(count);
        }
    }

    /** Stands apart, so that {@link #reserve} is small enough for the quick compiler to inline. */
    private void grow(int count) {
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), 2 * length));
    }
}
