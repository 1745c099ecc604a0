package org.laddermc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "1.5D+03,1500",
        "2d0,2",
        "-.25d-1,-0.025",
        "1.D2,100",
        "0.1-100,1e-101",
        "1.0E-003,0.001",
        "+7.,7",
        "1D+100,1e100",
        "-nan,NaN",
        "INF,Infinity"
    })
    void otherLanguagesNumbersAreParsed(String text, double value) {
        assertThat(Double.valueOf(Numbers.parseDouble(text))).isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1.5f", "1.5d", "1,5", "1-2", "d5", "1e", "--1", "*****"})
    void otherTextIsRefused(String text) {
        assertThatThrownBy(() -> Numbers.parseDouble(text)).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void fullAndShortTextsGiveBackEveryBit() {
        assertThat(samples().filter(value -> !same(new TextBuffer().appendFull(value), value)))
                .isEmpty();
        assertThat(samples().filter(value -> !same(new TextBuffer().append(value), value)))
                .isEmpty();
    }

    @Test
    void roundedTextIsWithinHalfAUnitOfItsTwelfthDigit() {
        assertThat(samples().limit(30_000).filter(value -> {
                    BigDecimal text =
                            new BigDecimal(new TextBuffer().appendRounded(value).toString());
                    double miss = text.subtract(new BigDecimal(value)).abs().doubleValue();
                    return miss > 5.002e-12 * Math.abs(value) && miss > Double.MIN_NORMAL;
                }))
                .isEmpty();
    }

    @Test
    void powersOfTenAndTheirNeighboursRoundToThePower() {
        for (int exponent = -97; exponent <= 97; exponent++) {
            BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(exponent);
            double nearest = power.doubleValue();
            for (double value : new double[] {Math.nextDown(nearest), nearest, Math.nextUp(nearest)}) {
                String text = new TextBuffer().appendRounded(value).toString();
                assertThat(text).startsWith("1");
                assertThat(new BigDecimal(text)).isEqualByComparingTo(power).hasScaleOf(11 - exponent);
            }
        }
    }

    @Test
    void textsHaveTheDocumentedForm() {
        assertThat(new TextBuffer().appendRounded(-1234.567890123456)).hasToString("-1234.56789012");
        assertThat(new TextBuffer()
                        .field(-999)
                        .field(0)
                        .field(1000)
                        .roundedFields(new double[] {0, 0.5, -0.0, 1e-300, 7}, 4)
                        .line(new int[] {-1000, 21, 2212, 7}, 3))
                .hasToString(" -999 0 1000 0 5.00000000000e-01 -0 1.0E-300\n-1000 21 2212");
        assertThat(new TextBuffer().appendRounded(9.9999999999999e-5)).hasToString("1.00000000000e-04");
        assertThat(new TextBuffer().appendFull(0.1)).hasToString("1.0000000000000001e-01");
        assertThat(new TextBuffer(0).append(6500.0).append(' ').append(-7L).append(" pé"))
                .hasToString("6500 -7 pé");
        assertThat(Numbers.rounded(1870.3549, 6)).isEqualTo("1870.35");
        assertThat(Numbers.rounded(-1.20001e-7, 3)).isEqualTo("-1.2e-7");
    }

    @Test
    void seventeenDigitsAreReadAsTheJdkReadsThem() {
        SplittableRandom random = new SplittableRandom(2);
        // The first two lie exactly between two doubles.
        List<String> words = new ArrayList<>(List.of("9.0071992547409930e+15", "-9.0071992547409950e+15"));
        for (int i = 0; i < 200_000; i++) {
            String digits = Long.toString(random.nextLong(100_000_000_000_000_000L, 200_000_000_000_000_000L));
            int exponent = 100 + random.nextInt(40);
            words.add((random.nextBoolean() ? "-" : "") + digits.charAt(1) + "." + digits.substring(2)
                    + (random.nextBoolean() ? "e-" : "E+")
                    + Integer.toString(exponent).substring(1));
        }
        LineReader line = LineReader.of(" " + String.join(" ", words), "numbers", 1);
        line.next();
        assertThat(words.stream().filter(word -> Double.compare(line.nextFinite(), Double.parseDouble(word)) != 0))
                .isEmpty();
    }

    @Test
    void seventeenDigitsWithAnyWrongCharacterAreRefused() {
        String good = " -1.2345678901234567e+01 ";
        for (int at = 1; at < good.length(); at++) {
            for (char wrong : "/:,~é".toCharArray()) {
                LineReader line = LineReader.of(good.substring(0, at) + wrong + good.substring(at + 1), "numbers", 1);
                line.next();
                assertThatThrownBy(line::nextFinite).as(line.line()).isInstanceOf(InputException.class);
            }
        }
    }

    /** The neighbours of each power of ten, then random numbers of ordinary and of any size. */
    private static DoubleStream samples() {
        DoubleStream edges = IntStream.rangeClosed(-110, 110)
                .mapToDouble(power -> Double.parseDouble("1e" + power))
                .flatMap(ten -> IntStream.rangeClosed(-8, 8).mapToDouble(step -> ten + step * Math.ulp(ten) / 2));
        SplittableRandom random = new SplittableRandom(1);
        DoubleStream others = DoubleStream.generate(() -> random.nextInt(4) == 0
                        ? Double.longBitsToDouble(random.nextLong())
                        : Math.scalb(random.nextDouble(-1, 1), random.nextInt(-330, 330)))
                .filter(Double::isFinite)
                .limit(150_000);
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(0.0, -0.0, Double.MIN_VALUE), edges), others);
    }

    private static boolean same(TextBuffer text, double value) {
        return Double.compare(Double.parseDouble(text.toString()), value) == 0;
    }
}
