package org.laddermc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The reader is zlib, through the JDK. */
class NumberDeflaterTest {
    @Property(tries = 150, seed = "1")
    void anyBytesComeBack(@ForAll long seed, @ForAll @IntRange(max = 200_000) int length) throws IOException {
        Random random = new Random(seed);
        // Stretches of digits, of any bytes, and copies from near and from beyond the window; and room after the end.
        byte[] text = new byte[length + random.nextInt(2) * 20];
        for (int at = 0; at < text.length; ) {
            int kind = random.nextInt(3);
            int back = 1 + random.nextInt(1 << random.nextInt(17));
            for (int end = Math.min(text.length, at + (1 << random.nextInt(17))); at < end; at++) {
                text[at] = kind == 0 && at >= back
                        ? text[at - back]
                        : (byte) (kind == 1 ? " 0123456789".charAt(random.nextInt(11)) : random.nextInt());
            }
        }
        assertThat(Arrays.mismatch(unpack(NumberDeflater.gzip(text, length)), Arrays.copyOf(text, length)))
                .isEqualTo(-1);
    }

    @Test
    void repeatsOfEveryLengthComeBackFromTheEdgeOfTheWindow() throws IOException {
        Random random = new Random(2);
        for (int length = 7; length < 270; length++) {
            int distance = 32_767 + length % 3;
            byte[] text = new byte[distance + 400];
            byte[] repeated = new byte[length];
            random.nextBytes(repeated);
            System.arraycopy(repeated, 0, text, 0, length);
            text[distance - 1] = ' ';
            System.arraycopy(repeated, 0, text, distance, length);
            text[distance + length] = 1;
            assertThat(Arrays.mismatch(unpack(NumberDeflater.gzip(text, text.length)), text))
                    .isEqualTo(-1);
        }
    }

    @Test
    void rowsOfNumbersAreAboutAsSmallAsWithZlib() throws IOException {
        Random random = new Random(3);
        TextBuffer rows = new TextBuffer();
        while (rows.length() < 300_000) {
            rows.append("<event>\n21 1 1 2").field(501 + random.nextInt(5));
            rows.roundedFields(random.doubles(4, 0, 100).toArray(), 4);
            rows.append(" 0 0 9\n</event>\n");
        }
        Deflater zlib = new Deflater(Deflater.BEST_SPEED);
        zlib.setInput(rows.toByteArray());
        zlib.finish();
        int byZlib = zlib.deflate(new byte[rows.length()]);
        zlib.end();

        assertThat(NumberDeflater.suits(rows.array(), rows.length())).isTrue();
        ByteBuffer packed = Compression.GZIP.pack(rows.array(), rows.length());
        assertThat(unpack(packed)).isEqualTo(rows.toByteArray());
        assertThat(packed.remaining()).isLessThan((int) (1.15 * byZlib));
    }

    @Test
    void wordsAreLeftToZlib() {
        byte[] words = "<point name='one' value='two'/>\n".repeat(5000).getBytes(UTF_8);
        assertThat(NumberDeflater.suits(words, words.length)).isFalse();
    }

    private static byte[] unpack(ByteBuffer packed) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(packed.array(), 0, packed.limit())).readAllBytes();
    }
}
