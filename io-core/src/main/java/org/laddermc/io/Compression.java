package org.laddermc.io;

import com.github.luben.zstd.ZstdCompressCtx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Packs chunks one by one, as gzip members or zstd frames; both formats read a row of them as one file. */
enum Compression {
    NONE,
    GZIP,
    ZSTD;

    static Compression of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".gz") ? GZIP : name.endsWith(".zst") || name.endsWith(".zstd") ? ZSTD : NONE;
    }

    ByteBuffer pack(byte[] bytes, int length) {
        return switch (this) {
            case NONE -> ByteBuffer.wrap(bytes, 0, length);
            case GZIP ->
                NumberDeflater.suits(bytes, length)
                        ? NumberDeflater.gzip(bytes, length)
                        : ByteBuffer.wrap(gzip(bytes, length));
            case ZSTD -> zstd(bytes, length);
        };
    }

    private static byte[] gzip(byte[] bytes, int length) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(length / 2 + 64);
        try (GZIPOutputStream gzip = new QuickGzip(packed)) {
            gzip.write(bytes, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static ByteBuffer zstd(byte[] bytes, int length) {
        try (ZstdCompressCtx context = new ZstdCompressCtx()) {
            byte[] packed = new byte[length + length / 128 + 512];
            context.setLevel(1).setChecksum(true);
            return ByteBuffer.wrap(packed, 0, context.compressByteArray(packed, 0, packed.length, bytes, 0, length));
        }
    }

    /** Higher levels take several times as long for little gain. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(ByteArrayOutputStream packed) throws IOException {
            super(packed, 65_536);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
