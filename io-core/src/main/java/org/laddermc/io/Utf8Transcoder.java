package org.laddermc.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text in another encoding, as UTF-8 bytes. */
final class Utf8Transcoder extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[8192];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Utf8Transcoder(InputStream source, Charset charset) {
        reader = new InputStreamReader(source, charset);
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean fill() throws IOException {
        while (!bytes.hasRemaining()) {
            // The decoder delivers both halves of a surrogate pair or neither.
            int count = reader.read(chars);
            if (count < 0) {
                return false;
            }
            bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        return true;
    }
}
