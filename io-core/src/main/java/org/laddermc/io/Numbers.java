package org.laddermc.io;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Numbers as C, Fortran and Python programs write them, in any locale. */
public final class Numbers {
    private Numbers() {}

    /** Parses as {@link #parseDouble(byte[], int, int)} does, ignoring surrounding spaces. */
    public static double parseDouble(String text) {
        byte[] bytes = text.strip().getBytes(StandardCharsets.UTF_8);
        return parseDouble(bytes, 0, bytes.length);
    }

    /**
     * Returns the double nearest to the text in [from, to). Also takes Fortran's {@code 1.0D+03} and {@code 1.0-100},
     * and {@code nan} and {@code inf} in any case.
     *
     * @throws NumberFormatException if the text is no number
     */
    public static double parseDouble(byte[] bytes, int from, int to) {
        if (to <= from || !(isDigit(bytes[to - 1]) || bytes[to - 1] == '.')) {
            return special(new String(bytes, from, to - from, StandardCharsets.UTF_8));
        }
        int digits = to - 1;
        while (digits > from && to - digits < 4 && isDigit(bytes[digits])) {
            digits--;
        }
        boolean signed = bytes[digits] == '+' || bytes[digits] == '-';
        int letter = signed ? digits - 1 : digits;
        if (letter >= from && (bytes[letter] | 0x20) == 'd') {
            return withExponent(bytes, from, letter, letter + 1, to);
        }
        if (signed && letter >= from && to - digits == 4 && isDigit(bytes[letter])) {
            return withExponent(bytes, from, digits, digits, to);
        }
        return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }

    /** Returns the shortest text that parses back to the same double. */
    public static String exact(double value) {
        return NumberOutput.toString(value, true);
    }

    /** Returns the value for people to read: at most {@code digits} significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -4 && exponent < 12
                ? number.toPlainString()
                : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    private static double withExponent(byte[] bytes, int from, int mantissaEnd, int exponentStart, int to) {
        int mantissa = mantissaEnd - from;
        byte[] plain = new byte[mantissa + 1 + to - exponentStart];
        System.arraycopy(bytes, from, plain, 0, mantissa);
        plain[mantissa] = 'e';
        System.arraycopy(bytes, exponentStart, plain, mantissa + 1, to - exponentStart);
        return JavaDoubleParser.parseDouble(plain);
    }

    private static double special(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "nan", "+nan", "-nan" -> Double.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw new NumberFormatException("not a number");
        };
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}
