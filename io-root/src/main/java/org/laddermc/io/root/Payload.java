package org.laddermc.io.root;

import java.util.Arrays;
import java.util.zip.Deflater;

/**
 * What follows a record's key.
 *
 * @param stored the bytes in the file; readers take them to be compressed if they are fewer than {@code length}
 * @param length the number of bytes before compression
 */
record Payload(byte[] stored, int length) {
    /** ROOT's code for zlib at level 1, which every reader has. */
    static final int COMPRESSION = 101;

    private static final int LARGEST_BLOCK = 0xFF_FFFF;
    private static final int BLOCK_HEADER = 9;

    static Payload plain(byte[] bytes) {
        return new Payload(bytes, bytes.length);
    }

    /** Compresses the bytes, unless that saves nothing. */
    static Payload compressed(byte[] bytes) {
        byte[] packed = new byte[bytes.length];
        int end = 0;
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            for (int from = 0; from < bytes.length; from += LARGEST_BLOCK) {
                int length = Math.min(LARGEST_BLOCK, bytes.length - from);
                int room = Math.min(LARGEST_BLOCK, packed.length - 1 - end - BLOCK_HEADER);
                if (room <= 0) {
                    return plain(bytes);
                }
                deflater.reset();
                deflater.setInput(bytes, from, length);
                deflater.finish();
                int size = deflater.deflate(packed, end + BLOCK_HEADER, room);
                if (!deflater.finished()) {
                    return plain(bytes);
                }
                blockHeader(packed, end, size, length);
                end += BLOCK_HEADER + size;
            }
        } finally {
            deflater.end();
        }
        return new Payload(Arrays.copyOf(packed, end), bytes.length);
    }

    private static void blockHeader(byte[] packed, int at, int size, int length) {
        packed[at] = 'Z';
        packed[at + 1] = 'L';
        packed[at + 2] = Deflater.DEFLATED;
        for (int i = 0; i < 3; i++) {
            packed[at + 3 + i] = (byte) (size >> 8 * i);
            packed[at + 6 + i] = (byte) (length >> 8 * i);
        }
    }
}
