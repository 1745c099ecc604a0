package org.laddermc.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads every member of a gzip file (RFC 1952). The JDK's stream is not used because it takes a slow pipe, or damage
 * between two members, for the end of the file, and would lose events without a word. Commons Compress
 * 1.28 refuses a file that is padded with zeros, which gzip itself reads, and would add four jars of 2.8 MB.
 */
final class GzipMembers extends InputStream {
    private static final int HEADER_CRC = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;

    private final InputStream source;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[65_536];
    private int position;
    private int limit;
    private boolean inMember;

    GzipMembers(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (inMember || startMember()) {
            if (inflater.finished()) {
                endMember();
                continue;
            }
            int count = inflate(into, offset, length);
            if (count > 0 || length == 0) {
                checksum.update(into, offset, count);
                return count;
            }
            if (!inflater.finished() && !hasInput()) {
                throw cutShort();
            }
        }
        return -1;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        source.close();
    }

    private int inflate(byte[] into, int offset, int length) throws IOException {
        inflater.setInput(buffer, position, limit - position);
        try {
            int count = inflater.inflate(into, offset, length);
            position = limit - inflater.getRemaining();
            return count;
        } catch (DataFormatException e) {
            throw new IOException("the gzip data is damaged (" + e.getMessage() + ")", e);
        }
    }

    private boolean startMember() throws IOException {
        // Tapes and some transfers pad a file with zeros.
        while (hasInput() && buffer[position] == 0) {
            position++;
        }
        if (!hasInput()) {
            return false;
        }
        if (number(1) != 0x1f || number(2) != 0x088b) {
            throw new IOException("the gzip data is damaged (something else follows it)");
        }
        long flags = number(1);
        number(6);
        for (long left = (flags & EXTRA) == 0 ? 0 : number(2); left > 0; left--) {
            number(1);
        }
        skipText((flags & NAME) != 0);
        skipText((flags & COMMENT) != 0);
        number((flags & HEADER_CRC) == 0 ? 0 : 2);
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    private void endMember() throws IOException {
        if (number(4) != checksum.getValue() || number(4) != (inflater.getBytesWritten() & 0xffff_ffffL)) {
            throw new IOException("the gzip data is damaged (wrong checksum)");
        }
        inMember = false;
    }

    private void skipText(boolean present) throws IOException {
        boolean more = present;
        while (more) {
            more = number(1) != 0;
        }
    }

    private long number(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!hasInput()) {
                throw cutShort();
            }
            value |= (buffer[position++] & 0xffL) << 8 * i;
        }
        return value;
    }

    private boolean hasInput() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(source.read(buffer, 0, buffer.length), 0);
        }
        return position < limit;
    }

    private static IOException cutShort() {
        return new IOException("the gzip data is cut short");
    }
}
