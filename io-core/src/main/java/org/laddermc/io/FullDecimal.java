package org.laddermc.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/**
 * Reads numbers in the form of C's {@code %.16e}, of which HepMC files mostly consist. Each character has a known
 * place, so this needs no loop, and takes a fraction of the time of a general parser.
 */
final class FullDecimal {
    /** The length of {@code 1.2345678901234567e+01}. */
    static final int LENGTH = 22;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final int MAX_EXPONENT = 30;

    /** By exponent e, the leading 63 bits of 10^(e − 16), rounded down, and the power of two that goes with them. */
    private static final long[] TENS = new long[2 * MAX_EXPONENT + 1];

    private static final int[] TWOS = new int[TENS.length];

    static {
        int point = 256;
        for (int i = 0; i < TENS.length; i++) {
            BigInteger power = BigInteger.TEN.pow(i).shiftLeft(point).divide(BigInteger.TEN.pow(MAX_EXPONENT + 16));
            int dropped = power.bitLength() - 63;
            TENS[i] = power.shiftRight(dropped).longValueExact();
            TWOS[i] = dropped - point;
        }
    }

    private FullDecimal() {}

    /**
     * Returns the double nearest to the {@link #LENGTH} bytes at a place, which have no sign. Returns NaN if they have
     * another form, are 0 or far from 1, or lie too near the middle between two doubles to tell.
     */
    static double parse(byte[] bytes, int at) {
        int first = bytes[at] - '0';
        long middle = (long) LONGS.get(bytes, at + 2) - '0' * ONES;
        long last = (long) LONGS.get(bytes, at + 10) - '0' * ONES;
        int sign = ',' - bytes[at + 19];
        int tens = bytes[at + 20] - '0';
        int units = bytes[at + 21] - '0';
        int index = MAX_EXPONENT + sign * (10 * tens + units);
        boolean digits =
                (first - 1 | 9 - first | tens | units | 9 - units) >= 0 && (excess(middle) | excess(last)) == 0;
        boolean marks = bytes[at + 1] == '.' && (bytes[at + 18] | 0x20) == 'e' && sign * sign == 1;
        if (!digits || !marks || index < 0 || index >= TENS.length) {
            return Double.NaN;
        }
        long whole = (first * 100_000_000L + value(middle)) * 100_000_000 + value(last);
        int shift = Long.numberOfLeadingZeros(whole) - 1;
        // The exact product is less than 2 above this one. If both ends round to one double, so does all between.
        long product = Math.multiplyHigh(whole << shift, TENS[index]);
        double rounded = (double) product;
        double scale = Double.longBitsToDouble((long) (Double.MAX_EXPONENT + Long.SIZE + TWOS[index] - shift) << 52);
        return rounded == (double) (product + 2) ? rounded * scale : Double.NaN;
    }

    /** Returns 0 only if all eight bytes are from 0 to 9. */
    private static long excess(long digits) {
        return (digits | digits + (0x80 - 10) * ONES) & ONES << 7;
    }

    /** Joins eight digits, the first in the lowest byte, into pairs, fours and then one number. */
    private static long value(long digits) {
        long pairs = digits * 10 + (digits >>> 8) & 0x00ff_00ff_00ff_00ffL;
        long fours = pairs * 100 + (pairs >>> 16) & 0x0000_ffff_0000_ffffL;
        return fours * 10_000 + (fours >>> 32) & 0xffff_ffffL;
    }
}
