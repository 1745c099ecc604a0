package org.laddermc.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** Writes doubles to a fixed number of digits, with one multiplication and a table of four-digit groups. */
final class FixedDigits {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int MAX_POWER = 116;
    private static final long HUNDRED_MILLION = 100_000_000;
    private static final int[] GROUPS = new int[10_000];

    /** The texts of −999 to 999 after a space, each with its length in the top byte. */
    private static final long[] SMALL = new long[1999];

    /** The powers of ten: as doubles, and as 63-bit mantissas with their binary exponents. */
    private static final double[] POWERS = new double[2 * MAX_POWER + 1];

    private static final long[] MANTISSAS = new long[POWERS.length];
    private static final int[] EXPONENTS = new int[POWERS.length];

    static {
        int guardBits = 512;
        BigInteger power = BigInteger.ONE.shiftLeft(guardBits).divide(BigInteger.TEN.pow(MAX_POWER));
        for (int i = 0; i < POWERS.length; i++) {
            int dropped = power.bitLength() - 63;
            MANTISSAS[i] = power.shiftRight(dropped).longValue();
            EXPONENTS[i] = dropped - guardBits;
            POWERS[i] = Math.scalb((double) MANTISSAS[i], EXPONENTS[i]);
            power = power.multiply(BigInteger.TEN);
        }
        for (int i = 0; i < SMALL.length; i++) {
            String text = " " + (i - 999);
            SMALL[i] = (long) text.length() << 56;
            for (int place = 0; place < text.length(); place++) {
                SMALL[i] |= (long) text.charAt(place) << 8 * place;
            }
        }
        for (int i = 0; i < GROUPS.length; i++) {
            GROUPS[i] = 0x3030_3030 | i / 1000 | i / 100 % 10 << 8 | i / 10 % 10 << 16 | i % 10 << 24;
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
        double size = Math.abs(value);
        int exponent = decimalExponent(size);
        long digits = (long) (size * POWERS[MAX_POWER + 11 - exponent] + 0.5);
        if (digits >= 1_000_000_000_000L) {
            digits /= 10;
            exponent++;
        }
        int at = sign(value, into, position);
        int high = (int) (digits / 10_000);
        long first = GROUPS[high / 10_000] | (long) GROUPS[high % 10_000] << 32;
        LONGS.set(into, at + 1, first);
        INTS.set(into, at + 9, GROUPS[(int) (digits - high * 10_000L)]);
        // All bits are set in "plain" if the exponent is from 0 to 6; a branch here would often be mispredicted.
        int plain = ~(exponent | 6 - exponent) >> 31;
        int point = 8 + 8 * (exponent & plain);
        long before = (1L << point) - 1;
        LONGS.set(into, at, first & before | (long) '.' << point | (first & ~before) << 8);
        return exponent(exponent, into, at + 13) - (4 & plain);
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
        long high = digits / HUNDRED_MILLION;
        int at = sign(value, into, position);
        into[at] = (byte) ('0' + high / HUNDRED_MILLION);
        into[at + 1] = '.';
        eight((int) (high % HUNDRED_MILLION), into, at + 2);
        eight((int) (digits % HUNDRED_MILLION), into, at + 10);
        return exponent(exponent, into, at + 18);
    }

    private static int decimalExponent(double size) {
        // 78913 / 2^18 is log10(2): the estimate is the decimal exponent or one less.
        int estimate = Math.getExponent(size) * 78_913 >> 18;
        // The sign bit decides, since the processor cannot predict a jump here.
        return estimate + 1 + (int) (Double.doubleToRawLongBits(size - POWERS[MAX_POWER + estimate + 1]) >> 63);
    }

    private static int sign(double value, byte[] into, int at) {
        into[at] = '-';
        return at + (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private static void eight(int digits, byte[] into, int at) {
        INTS.set(into, at, GROUPS[digits / 10_000]);
        INTS.set(into, at + 4, GROUPS[digits % 10_000]);
    }

    private static int exponent(int exponent, byte[] into, int at) {
        INTS.set(into, at, GROUPS[Math.abs(exponent)] & 0xffff_0000 | (exponent < 0 ? '-' : '+') << 8 | 'e');
        return at + 4;
    }
}
