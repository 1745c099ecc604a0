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

    private static final int BINARY_MASK = 1023;
    private static final long MANTISSA = (1L << 52) - 1;

    /** Numbers from 2⁻³²⁵ up to 2³²⁵ have a decimal exponent of two digits. */
    private static final int MAX_BINARY = 325;

    /** The bits after the point in a fraction. A thousand times it still fits a word, and shows three more digits. */
    private static final int POINT = 54;

    private static final long FRACTION = (1L << POINT) - 1;

    /** Half a unit of a fraction's twelfth digit. */
    private static final long HALF_DIGIT = Math.round(Math.scalb(0.5e-12, POINT));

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

    /** By decimal exponent, the factor that makes a number a fraction of at least a tenth. */
    private static final double[] TO_FRACTION = new double[POWERS.length];

    /**
     * By binary exponent, the lowest {@link #decade}, in the place of a double's exponent. Adding the mantissa carries
     * into it if the number has reached the next power of ten.
     */
    private static final long[] DECADES = new long[BINARY_MASK + 1];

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
        for (int i = 0; i < 2 * MAX_POWER; i++) {
            TO_FRACTION[i] = Math.scalb(POWERS[2 * MAX_POWER - 1 - i], POINT);
        }
        for (int binary = -MAX_BINARY; binary < MAX_BINARY; binary++) {
            // 78913 / 2^18 is log10(2).
            int decade = MAX_POWER + (binary * 78_913 >> 18);
            double next = POWERS[decade + 1];
            long gap = Math.getExponent(next) == binary ? -Double.doubleToRawLongBits(next) & MANTISSA : 0;
            DECADES[(binary + Double.MAX_EXPONENT) & BINARY_MASK] = (long) decade << 52 | gap;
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
        return (char) (Math.getExponent(value) + MAX_BINARY) < 2 * MAX_BINARY;
    }

    /** Writes 12 significant digits, with no exponent from 1 to 10⁷, and returns the position after them. */
    static int twelve(double value, byte[] into, int position) {
        return twelveDigits(Math.abs(value), into, sign(value, into, position));
    }

    private static int twelveDigits(double size, byte[] into, int at) {
        int decade = decade(size);
        long fraction = (long) (size * TO_FRACTION[decade & POWER_MASK]) + HALF_DIGIT;
        if (fraction > FRACTION) {
            fraction = FRACTION / 10 + HALF_DIGIT;
            decade++;
        }
        long third = triple(fraction * 1_000_000);
        long first = triple(fraction) | triple(fraction * 1000) << 24 | third << 48;
        long form = FORMS[decade & POWER_MASK];
        LONGS.set(into, at + 1, first);
        LONGS.set(into, at + 9, third >>> 16 | triple(fraction * 1_000_000_000) << 8 | (form & -(1L << 32)));
        long after = -1L << form;
        LONGS.set(into, at, (first & ~after) | (long) '.' << form | (first & after) << 8);
        return at + ((int) form >>> 8);
    }

    /** Returns the text of the first three digits after the {@link #POINT}. */
    private static long triple(long number) {
        return TRIPLES[(int) ((number & FRACTION) * 1000 >>> POINT)];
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
        int exponent = decade(size) - MAX_POWER;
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

    /** Returns {@link #MAX_POWER} plus the decimal exponent, with no jump that the processor could not predict. */
    private static int decade(double size) {
        long bits = Double.doubleToRawLongBits(size);
        return (int) ((DECADES[(int) (bits >>> 52) & BINARY_MASK] + (bits & MANTISSA)) >>> 52);
    }

    private static int sign(double value, byte[] into, int at) {
        into[at] = '-';
        return at + (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private static int exponentText(int exponent) {
        return TRIPLES[Math.abs(exponent)] >>> 8 << 16 | (exponent < 0 ? '-' : '+') << 8 | 'e';
    }
}
