package org.laddermc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineReaderTest {
    @Property(seed = "1", tries = 500)
    void linesAreThoseOfTheJdk(
            @ForAll @Chars({'a', 'é', ' ', '\t', '\n', '\r'}) String text,
            @ForAll @IntRange(min = 1, max = 20) int step) {
        InputStream slow = new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, step));
            }
        };
        LineReader lines = new LineReader(slow, "f");
        List<String> read = new ArrayList<>();
        while (lines.next()) {
            read.add(lines.line());
        }
        assertThat(read).isEqualTo(text.lines().toList());
        assertThat(lines.lineNumber()).isEqualTo(read.size());
    }

    @Test
    void wordsAndNumbersAreTakenInTurn() {
        LineReader lines = line(" P\t+12 -.5D+01 [3,4] 2.5</wgt> the rest ");
        assertThat(lines.skipWord("PP")).isFalse();
        assertThat(lines.nextToken()).isEqualTo("P");
        assertThat(lines.nextInt()).isEqualTo(12);
        assertThat(lines.nextDouble()).isEqualTo(-5);
        assertThat(lines.nextByte()).isEqualTo('[');
        assertThat(lines.nextInt(',', ']')).isEqualTo(3);
        assertThat(lines.skipPast("]")).isTrue();
        assertThat(lines.nextFinite('<')).isEqualTo(2.5);
        assertThat(lines.skip("</wgt>")).isTrue();
        assertThat(lines.rest()).isEqualTo("the rest");
        assertThat(lines.hasToken()).isFalse();
    }

    /** Numbers after one space take short cuts, and those after a tab do not. */
    @ParameterizedTest
    @ValueSource(
            strings = {"-1.2345678901234567e+01", "9.8765432109876543E-29", "-00", "7", "-2147483648", "999999999"})
    void shortCutsReadWhatTheGeneralParserReads(String word) {
        List<Function<LineReader, Object>> readers =
                List.of(LineReader::nextInt, LineReader::nextDouble, lines -> lines.nextWeight('<'));
        for (int at = 0; at <= word.length(); at++) {
            for (char other = 0; other < 0x81; other++) {
                String text = word.substring(0, at) + other + word.substring(Math.min(at + 1, word.length()));
                for (Function<LineReader, Object> reader : readers) {
                    assertThat(outcome(" " + text, reader)).as(text).isEqualTo(outcome("\t" + text, reader));
                }
            }
        }
    }

    private static String outcome(String text, Function<LineReader, Object> reader) {
        LineReader lines = line(text);
        try {
            return reader.apply(lines) + " before " + lines.rest();
        } catch (InputException refusal) {
            return refusal.toString();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"W", "flow1", "alphaQCD", "event_scale", "sixteen_letters_", "signal_process_id"})
    void aKeywordMatchesOnlyTheWholeWord(String word) {
        Keyword keyword = Keyword.of(word);
        assertThat(outcome("\t " + word + " 1", lines -> lines.skipWord(keyword)))
                .isEqualTo("true before 1");
        assertThat(line(word).skipWord(keyword)).isTrue();
        for (int at = 0; at <= word.length(); at++) {
            String other = word.substring(0, at) + "?" + word.substring(Math.min(at + 1, word.length()));
            assertThat(outcome(other, lines -> lines.skipWord(keyword))).isEqualTo("false before " + other);
        }
    }

    @Test
    void nothingIsTakenFromTheNextLine() {
        LineReader lines = line("a \r1 b");
        assertThat(lines.skipPast("b")).isFalse();
        assertThat(lines.nextUntil('b')).isEqualTo("a ");
        assertThatThrownBy(lines::nextInt).hasMessage("f:7: expected a whole number but the line ends");
        assertThat(lines.next()).isTrue();
        assertThat(lines.line()).isEqualTo("1 b");
    }

    @Test
    void errorsNameTheFileLineAndWord() {
        assertThatThrownBy(line("1,5")::nextDouble).hasMessage("f:7: expected a number but found '1,5'");
        assertThatThrownBy(line("NaN")::nextFinite).hasMessage("f:7: expected a finite number but found 'NaN'");
        assertThatThrownBy(line("1.0")::nextInt).hasMessage("f:7: expected a whole number but found '1.0'");
        assertThatThrownBy(line("4294967297")::nextInt).hasMessage("f:7: the number 4294967297 is too large");
        assertThatThrownBy(line(" ")::nextLong).hasMessage("f:7: expected a whole number but the line ends");
    }

    @Test
    void aLineMayBeAsLongAsTheLimitButNoLonger() {
        String longest = "x".repeat(LineReader.MAX_LINE_BYTES);
        byte[] bytes = ("first\n" + longest + "\n" + longest + "x\n").getBytes(UTF_8);
        LineReader lines = new LineReader(new ByteArrayInputStream(bytes), "f");
        assertThat(lines.next() && lines.next()).isTrue();
        assertThatThrownBy(lines::next).hasMessage("f:3: the line is longer than the limit of 16 MiB");
    }

    private static LineReader line(String text) {
        LineReader lines = LineReader.of(text, "f", 7);
        lines.next();
        return lines;
    }
}
