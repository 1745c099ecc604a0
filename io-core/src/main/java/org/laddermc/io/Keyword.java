package org.laddermc.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** ASCII text of up to 24 characters that is looked for on many lines, and so is compared eight bytes at once. */
public record Keyword(int length, long first, long second, long third) {
    /** Prepares a text. */
    public static Keyword of(String text) {
        ByteBuffer bytes = ByteBuffer.allocate(3 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(text.getBytes(StandardCharsets.US_ASCII)).rewind();
        return new Keyword(text.length(), bytes.getLong(), bytes.getLong(), bytes.getLong());
    }

    boolean isAt(byte[] bytes, int at) {
        return agrees(bytes, at, first, length)
                && (length <= 8 || agrees(bytes, at + 8, second, length - 8))
                && (length <= 16 || agrees(bytes, at + 16, third, length - 16));
    }

    private static boolean agrees(byte[] bytes, int at, long wanted, int count) {
        return ((long) LineScanner.LONGS.get(bytes, at) ^ wanted) << 8 * Math.max(8 - count, 0) == 0;
    }
}
