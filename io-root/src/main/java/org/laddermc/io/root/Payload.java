package org.laddermc.io.root;

import com.github.luben.zstd.Zstd;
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
    static final int ZLIB = 101;

    /** ROOT's code for Zstandard at level 1, which ROOT reads from 6.20 on. */
    static final int ZSTD = 501;

    private static final int LARGEST_BLOCK = 0xFF_FFFF;
    private static final int BLOCK_HEADER = 9;

    static Payload plain(byte[] bytes) {
        return new Payload(bytes, bytes.length);
    }

    /** Compresses the bytes with Zstandard, several times faster than zlib, unless that saves nothing. */
    static Payload zstd(byte[] bytes) {
        if (bytes.length > LARGEST_BLOCK) {
            // jsroot cannot read more than one block of Zstandard.
            return zlib(bytes);
        }
        byte[] frame = Zstd.compress(bytes, 1);
        if (BLOCK_HEADER + frame.length >= bytes.length) {
            return plain(bytes);
        }
        byte[] packed = new byte[BLOCK_HEADER + frame.length];
        blockHeader("ZS\1", packed, 0, frame.length, bytes.length);
        System.arraycopy(frame, 0, packed, BLOCK_HEADER, frame.length);
        return new Payload(packed, bytes.length);
    }

    /** Compresses the bytes with zlib, unless that saves nothing. */
    static Payload zlib(byte[] bytes) {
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
                blockHeader("ZL\10", packed, end, size, length);
                end += BLOCK_HEADER + size;
            }
        } finally {
            deflater.end();
        }
        return new Payload(Arrays.copyOf(packed, end), bytes.length);
    }

    private static void blockHeader(String method, byte[] packed, int at, int size, int length) {
        for (int i = 0; i < 3; i++) {
            packed[at + i] = (byte) method.charAt(i);
            packed[at + 3 + i] = (byte) (size >> 8 * i);
            packed[at + 6 + i] = (byte) (length >> 8 * i);
        }
    }
}
