package org.laddermc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
    private static final String TEXT = "Z → e⁺e⁻ 𝜎\n".repeat(3000);

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "UTF-32BE,true"})
    void everyEncodingBecomesUtf8(String encoding, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(encoding));
        for (byte[] file : new byte[][] {bytes, gzip(bytes), Zstd.compress(bytes), gzip(gzip(bytes))}) {
            assertThat(read(file)).isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE", "UTF-16BE"})
    void utf16NeedsNoMark(String encoding) {
        assertThat(read("seed: 1".getBytes(Charset.forName(encoding)))).isEqualTo("seed: 1");
    }

    @Test
    void theHeadIsNotConsumed() {
        InputFile file = InputFile.of(new ByteArrayInputStream(TEXT.getBytes(UTF_8)), "f");
        assertThat(file.head()).startsWith("Z → e");
        assertThat(file.readText(1 << 20)).isEqualTo(TEXT);
    }

    @Test
    void allMembersArriveThroughASlowPipe() throws IOException {
        byte[] file = join(gzip("one ".getBytes(UTF_8)), gzip(new byte[0]), gzip("two".getBytes(UTF_8)), new byte[9]);
        InputStream slow = new ByteArrayInputStream(file) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1));
            }
        };
        assertThat(InputFile.of(slow, "f").readText(99)).isEqualTo("one two");
    }

    @Test
    void aCutAnywhereInALaterMemberIsNoticed() throws IOException {
        byte[] member = gzip("some text".getBytes(UTF_8));
        for (int kept = 1; kept < member.length; kept++) {
            byte[] file = join(member, Arrays.copyOf(member, kept));
            assertThatThrownBy(() -> read(file)).hasMessage("f: the gzip data is cut short");
        }
    }

    @Test
    void damagedCompressionIsNamed() throws IOException {
        byte[] gzip = gzip(TEXT.getBytes(UTF_8));
        gzip[gzip.length - 6] ^= 1;
        assertThatThrownBy(() -> read(gzip)).hasMessage("f: the gzip data is damaged (wrong checksum)");
        byte[] zstd = Zstd.compress(TEXT.getBytes(UTF_8));
        assertThatThrownBy(() -> read(Arrays.copyOf(zstd, zstd.length - 2)))
                .hasMessage("f: the zstd data is cut short");
    }

    @Test
    void whatCannotBeReadIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> InputFile.open(folder)).hasMessage(folder + ": is a folder, not a file");
        assertThatThrownBy(() -> InputFile.open(folder.resolve("x"))).hasMessage(folder + "/x: no such file");
        assertThatThrownBy(() -> read("BZh91AY&SY".getBytes(UTF_8))).hasMessageContaining("bzip2");
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4})).hasMessageContaining("zip archive");
        assertThatThrownBy(() -> read(new byte[(1 << 20) + 1])).hasMessageContaining("larger than the limit");
    }

    private static String read(byte[] file) {
        try (InputFile input = InputFile.of(new ByteArrayInputStream(file), "f")) {
            return input.readText(1 << 20);
        }
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
