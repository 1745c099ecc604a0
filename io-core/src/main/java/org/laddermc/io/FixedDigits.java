package org.laddermc.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** Writes doubles to a fixed number of digits, with one multiplication and a table of three-digit groups. */
final class FixedDigits {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int MAX_POWER = 116;

    // With a mask as long as its table, the compiler leaves out the check of an index.
    private static final int POWER_MASK = 255;
    private static final int TRIPLE_MASK = 1023;

    private static final long MANTISSA = (1L << 52) - 1;

    /** 2⁸²/10⁶ and 2⁴⁰/10³, rounded up. */
    private static final long PER_MILLION = 4_835_703_278_458_516_699L;

    private static final long PER_THOUSAND = 1_099_511_628L;

    /** The texts of 000 to 999. */
    private static final int[] TRIPLES = new int[TRIPLE_MASK + 1];

    /**
     * By decimal exponent, the form of 12 digits: in the lowest byte the bit at which the point stands, in the next the
     * length, and in the upper half the exponent's text.
     */
    private static final long[] FORMS = new long[POWER_MASK + 1];

    /** The texts of −999 to 999 after a space, each with its length in the top byte. */
    private static final long[] SMALL = new long[1999];

    /** The powers of ten: as doubles, and as 63-bit mantissas with their binary exponents. */
    private static final double[] POWERS = new double[POWER_MASK + 1];

    private static final long[] MANTISSAS = new long[POWERS.length];
    private static final int[] EXPONENTS = new int[POWERS.length];

    static {
        for (int i = 0; i < 1000; i++) {
            TRIPLES[i] = 0x30_3030 | i / 100 | i / 10 % 10 << 8 | i % 10 << 16;
        }
        int guardBits = 512;
        BigInteger power = BigInteger.ONE.shiftLeft(guardBits).divide(BigInteger.TEN.pow(MAX_POWER));
        for (int i = 0; i < POWERS.length; i++) {
            int dropped = power.bitLength() - 63;
            MANTISSAS[i] = power.shiftRight(dropped).longValue();
            EXPONENTS[i] = dropped - guardBits;
            POWERS[i] = Math.scalb((double) MANTISSAS[i], EXPONENTS[i]);
            power = power.multiply(BigInteger.TEN);
            int exponent = i - MAX_POWER;
            FORMS[i] = exponent >= 0 && exponent <= 6
                    ? 8 + 8 * exponent | 13 << 8
                    : 8 | 17 << 8 | (long) exponentText(exponent) << 32;
        }
        for (int i = 0; i < SMALL.length; i++) {
            String text = " " + (i - 999);
            SMALL[i] = (long) text.length() << 56;
            for (int place = 0; place < text.length(); place++) {
                SMALL[i] |= (long) text.charAt(place) << 8 * place;
            }
        }
    }

    private FixedDigits() {}

    static boolean isSmall(int value) {
        return value >= -999 && value <= 999;
    }

    /** Writes a space and a small whole number, with no branch on its length, and returns the position after them. */
    static int small(int value, byte[] into, int position) {
        long text = SMALL[value + 999];
        LONGS.set(into, position, text);
        return position + (int) (text >>> 56);
    }

    /** Returns whether the value has an exponent of two digits. */
    static boolean covers(double value) {
        return Math.abs(value) > 1e-98 && Math.abs(value) < 1e98;
    }

    /** Writes 12 significant digits, with no exponent from 1 to 10⁷, and returns the position after them. */
    static int twelve(double value, byte[] into, int position) {
        return twelveDigits(Math.abs(value), into, sign(value, into, position));
    }

    private static int twelveDigits(double size, byte[] into, int at) {
        int exponent = decimalExponent(size);
        // Adding 2⁵² rounds to a whole number, and leaves it in the low bits.
        long digits =
                Double.doubleToRawLongBits(size * POWERS[(MAX_POWER + 11 - exponent) & POWER_MASK] + 0x1p52) & MANTISSA;
        if (digits >= 1_000_000_000_000L) {
            digits /= 10;
            exponent++;
        }
        long high = millions(digits);
        long first = six(high);
        long second = six(digits - high * 1_000_000);
        first |= second << 48;
        long form = FORMS[(MAX_POWER + exponent) & POWER_MASK];
        LONGS.set(into, at + 1, first);
        LONGS.set(into, at + 9, second >>> 16 | (form & -(1L << 32)));
        long after = -1L << form;
        LONGS.set(into, at, (first & ~after) | (long) '.' << form | (first & after) << 8);
        return at + ((int) form >>> 8);
    }

    /** Divides by a million, for which the quick compiler would call a subroutine. */
    private static long millions(long number) {
        return Math.multiplyHigh(number, PER_MILLION) >> 18;
    }

    /** Returns the text of a number below a million, with its leading zeros. */
    private static long six(long number) {
        long high = number * PER_THOUSAND >>> 40;
        return TRIPLES[(int) high & TRIPLE_MASK] | (long) TRIPLES[(int) (number - high * 1000) & TRIPLE_MASK] << 24;
    }

    /**
     * Writes 17 significant digits and returns the position after them. They are off by at most 0.52·10⁻¹⁶ of the
     * value, and the next double is at least 1.11·10⁻¹⁶ away, so they parse back to the same double.
     */
    static int seventeen(double value, byte[] into, int position) {
        double size = Math.abs(value);
        int exponent = decimalExponent(size);
        int power = MAX_POWER + 16 - exponent;
        long mantissa = (Double.doubleToRawLongBits(size) << 11 | Long.MIN_VALUE) >>> 1;
        int fractionBits = -2 - Math.getExponent(size) - EXPONENTS[power];
        long digits = (Math.multiplyHigh(mantissa, MANTISSAS[power]) >> fractionBits - 1) + 1 >> 1;
        long high = millions(digits);
        long top = millions(high);
        int at = sign(value, into, position);
        // The first five digits come after a zero. The first of them moves there, and leaves its place to the point.
        long five = six(top);
        LONGS.set(into, at, (five & ~0xffffL) | (five >>> 8 & 0xff) | '.' << 8);
        LONGS.set(into, at + 6, six(high - top * 1_000_000));
        LONGS.set(into, at + 12, six(digits - high * 1_000_000));
        INTS.set(into, at + 18, exponentText(exponent));
        return at + 22;
    }

    private static int decimalExponent(double size) {
        // 78913 / 2^18 is log10(2): the estimate is the decimal exponent or one less.
        int estimate = Math.getExponent(size) * 78_913 >> 18;
        // The sign bit decides, since the processor cannot predict a jump here.
        return estimate
                + 1
                + (int) (Double.doubleToRawLongBits(size - POWERS[(MAX_POWER + estimate + 1) & POWER_MASK]) >> 63);
    }

    private static int sign(double value, byte[] into, int at) {
        into[at] = '-';
        return at + (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private static int exponentText(int exponent) {
        return TRIPLES[Math.abs(exponent)] >>> 8 << 16 | (exponent < 0 ? '-' : '+') << 8 | 'e';
    }
}
