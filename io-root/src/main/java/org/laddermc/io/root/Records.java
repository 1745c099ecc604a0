package org.laddermc.io.root;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.laddermc.io.OutputFile;

/** The records of a file, one after another behind its header. */
final class Records {
    /** Where the first record starts. */
    static final int BEGIN = 100;

    private static final int CHUNK = 1 << 18;

    private final OutputFile output;
    private final CRC32C digest = new CRC32C();
    private final Bytes pending = new Bytes();
    private long written = BEGIN;

    Records(OutputFile output) {
        this.output = output;
    }

    /** Returns where the next record will start. */
    long end() {
        return written + pending.size();
    }

    /** Appends a record and returns its length. */
    int append(Key key, Payload payload) {
        int before = pending.size();
        int length = pending.raw(key.bytes(payload)).raw(payload.stored()).size() - before;
        if (pending.size() >= CHUNK) {
            flush();
        }
        return length;
    }

    /** Leaves a hole, which lets a test reach 64-bit positions without filling a disk. */
    void skip(long count) {
        flush();
        written += count;
    }

    /** Replaces bytes of the header or of a record. */
    void overwrite(long position, byte[] bytes) {
        flush();
        write(position, bytes);
    }

    /** Returns an identifier, behind its version, that follows from all that has been appended. */
    byte[] uuid() {
        flush();
        return new Bytes()
                .int16(1)
                .int64(digest.getValue() << 32)
                .int64(written)
                .toArray();
    }

    private void flush() {
        byte[] bytes = pending.toArray();
        digest.update(bytes);
        write(written, bytes);
        written += bytes.length;
        pending.clear();
    }

    private void write(long position, byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            while (buffer.hasRemaining()) {
                output.channel().write(buffer, position + buffer.position());
            }
        } catch (IOException e) {
            throw output.failure(e);
        }
    }
}
