package org.laddermc.io.root;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing buffer of big-endian numbers and ROOT strings. */
final class Bytes {
    private static final int LONG_STRING = 255;

    private ByteBuffer buffer;

    Bytes() {
        this(256);
    }

    Bytes(int capacity) {
        buffer = ByteBuffer.allocate(capacity);
    }

    int size() {
        return buffer.position();
    }

    Bytes int8(int value) {
        room(1).put((byte) value);
        return this;
    }

    Bytes int16(int value) {
        room(2).putShort((short) value);
        return this;
    }

    Bytes int32(int value) {
        room(4).putInt(value);
        return this;
    }

    Bytes int64(long value) {
        room(8).putLong(value);
        return this;
    }

    Bytes float64(double value) {
        room(8).putDouble(value);
        return this;
    }

    /** Appends a position in the file, in 64 bits if {@code wide} and else in 32. */
    Bytes position(long position, boolean wide) {
        return wide ? int64(position) : int32(Math.toIntExact(position));
    }

    Bytes raw(byte[] bytes) {
        room(bytes.length).put(bytes);
        return this;
    }

    Bytes string(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length < LONG_STRING) {
            return int8(bytes.length).raw(bytes);
        }
        return int8(LONG_STRING).int32(bytes.length).raw(bytes);
    }

    /** Appends zeros up to the given size. */
    Bytes padTo(int size) {
        return raw(new byte[size - size()]);
    }

    void clear() {
        buffer.clear();
    }

    void overwrite(int at, int value) {
        buffer.putInt(at, value);
    }

    byte[] toArray() {
        return Arrays.copyOf(buffer.array(), size());
    }

    private ByteBuffer room(int count) {
        if (buffer.remaining() < count) {
            int capacity = Math.max(Math.addExact(size(), count), buffer.capacity() + buffer.capacity() / 2);
            buffer = ByteBuffer.allocate(capacity).put(buffer.flip());
        }
        return buffer;
    }
}
