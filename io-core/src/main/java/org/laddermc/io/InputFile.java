package org.laddermc.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file as uncompressed UTF-8 without a byte-order mark, whatever it is on disk. Compression and encoding are
 * recognised by content and nothing seeks, so pipes work. Every failure is an {@link InputException}.
 */
public final class InputFile extends InputStream {
    private static final int HEAD_BYTES = 16_384;
    private static final int MAX_LAYERS = 3;

    private final InputStream source;
    private final String name;
    private final byte[] head = new byte[HEAD_BYTES];
    private int headLength;
    private int position;
    private @Nullable Damage pending;

    /** A failure in mid-file, to which a reader of lines can add the line. */
    static final class Damage extends InputException {
        private static final long serialVersionUID = 1;
        final String reason;

        Damage(String file, String reason, IOException cause) {
            super(file + ": " + reason, cause);
            this.reason = reason;
        }
    }

    private InputFile(InputStream source, String name) {
        this.source = source;
        this.name = name;
    }

    /** Opens a file, a pipe, or standard input if the path is {@code -}. */
    public static InputFile open(Path file) {
        if (FileNames.isStandardStream(file)) {
            return of(System.in, "standard input");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder, not a file");
        }
        try {
            return of(new FileInputStream(file.toFile()), file.toString());
        } catch (IOException e) {
            throw new InputException(
                    file + ": " + (Files.notExists(file) ? "no such file" : "cannot read: " + Failures.reason(e)), e);
        }
    }

    /** Takes over a stream, such as a resource; {@code name} is what messages call it. */
    public static InputFile of(InputStream stream, String name) {
        InputFile file = new InputFile(stream, name);
        try {
            for (int layer = 0; layer < MAX_LAYERS; layer++) {
                if (file.startsWith(0x1f, 0x8b)) {
                    file = new InputFile(new GzipMembers(file), name);
                } else if (file.startsWith(0x28, 0xb5, 0x2f, 0xfd) || file.startsWith(0x50, 0x2a, 0x4d, 0x18)) {
                    file = new InputFile(new ZstdInputStreamNoFinalizer(file), name);
                }
            }
            file.refuseArchives();
            return file.asUtf8();
        } catch (IOException e) {
            file.close();
            throw new InputException(name + ": " + Failures.reason(e), e);
        }
    }

    /** Returns the name that messages use. */
    public String name() {
        return name;
    }

    /** Returns the first 16 kB of the text, without consuming it. Call it before reading. */
    public String head() {
        fillHead(HEAD_BYTES);
        if (pending != null && headLength == 0) {
            throw pending;
        }
        return new String(head, position, headLength - position, StandardCharsets.UTF_8);
    }

    /** Returns the rest as text, refusing more than {@code maxBytes}. */
    public String readText(int maxBytes) {
        try {
            byte[] bytes = readNBytes(maxBytes);
            if (read() >= 0) {
                throw new InputException(name + ": is larger than the limit of " + maxBytes + " bytes");
            }
            return new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new Damage(name, Failures.reason(e), e);
        }
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (position < headLength || length == 0) {
            int count = Math.min(length, headLength - position);
            System.arraycopy(head, position, into, offset, count);
            position += count;
            return count;
        }
        if (pending != null) {
            throw pending;
        }
        return fetch(into, offset, length);
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw new Damage(name, Failures.reason(e), e);
        }
    }

    private int fetch(byte[] into, int offset, int length) {
        try {
            return source.read(into, offset, length);
        } catch (IOException e) {
            String reason = Failures.reason(e);
            if (source instanceof ZstdInputStreamNoFinalizer) {
                reason = reason.contains("truncated")
                        ? "the zstd data is cut short"
                        : "the zstd data is damaged (" + reason + ")";
            }
            throw new Damage(name, reason, e);
        }
    }

    /** Damage within the head is held back until the sound bytes before it have been read. */
    private void fillHead(int wanted) {
        try {
            while (headLength < wanted && pending == null) {
                int count = fetch(head, headLength, HEAD_BYTES - headLength);
                if (count < 0) {
                    return;
                }
                headLength += count;
            }
        } catch (Damage damage) {
            pending = damage;
        }
    }

    private boolean startsWith(int... magic) {
        fillHead(magic.length);
        for (int i = 0; i < magic.length; i++) {
            if (i >= headLength || (head[i] & 0xff) != magic[i]) {
                return false;
            }
        }
        return true;
    }

    private void refuseArchives() throws IOException {
        if (startsWith('B', 'Z', 'h') && startsWith('B', 'Z', 'h', head[3], '1')) {
            throw new IOException("is compressed with bzip2; unpack it, or pipe it in with bzcat");
        }
        if (startsWith(0xfd, '7', 'z', 'X', 'Z')) {
            throw new IOException("is compressed with xz; unpack it, or pipe it in with xzcat");
        }
        if (startsWith('P', 'K', 3, 4)) {
            throw new IOException("is a zip archive; unpack it first");
        }
        byte[] tar = {'u', 's', 't', 'a', 'r'};
        if (headLength > 262 && head[99] == 0 && Arrays.equals(head, 257, 262, tar, 0, tar.length)) {
            throw new IOException("is a tar archive; unpack it first");
        }
    }

    private InputFile asUtf8() {
        Charset charset = null;
        if (startsWith(0xef, 0xbb, 0xbf)) {
            position = 3;
        } else if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
            charset = Charset.forName("UTF-32");
        } else if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
            charset = StandardCharsets.UTF_16;
        } else if (headLength >= 4 && head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0) {
            charset = StandardCharsets.UTF_16LE;
        } else if (headLength >= 4 && head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0) {
            charset = StandardCharsets.UTF_16BE;
        }
        return charset == null ? this : new InputFile(new Utf8Transcoder(this, charset), name);
    }
}
