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

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final int MAX_EXPONENT = 30;
    private static final int ZERO_EXPONENT = 'e' | '+' << 8 | '0' << 16 | '0' << 24;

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
     * Returns the double nearest to the {@link #LENGTH} bytes at a place, of which the second is the point. Returns NaN
     * if they have another form, are 0 or far from 1, or lie too near the middle between two doubles to tell.
     *
     * @param minus 1 if a minus sign stood before them, and else 0
     */
    static double parse(byte[] bytes, int at, int minus) {
        int first = bytes[at] - '0';
        long middle = (long) LineScanner.LONGS.get(bytes, at + 2) - '0' * ONES;
        long last = (long) LineScanner.LONGS.get(bytes, at + 10) - '0' * ONES;
        // This leaves 0 of e or E, 0 of a plus and 6 of a minus, and the values of the exponent's two digits.
        int tail = ((int) INTS.get(bytes, at + 18) | 0x20) ^ ZERO_EXPONENT;
        int negative = tail >>> 9 & 1;
        int size = 10 * (tail >>> 16 & 0xff) + (tail >>> 24);
        // A byte is from 0 to 9 only if its top bit is clear, and stays so when 118 is added.
        long excess = (middle | last | middle + 118 * ONES | last + 118 * ONES) & ONES << 7;
        boolean tailFits = (tail & 0xffff) == 0x600 * negative && tail >>> 24 <= 9 && size <= MAX_EXPONENT;
        if (excess != 0 || first < 1 || first > 9 || !tailFits) {
            return Double.NaN;
        }
        int index = MAX_EXPONENT + (size ^ -negative) + negative;
        long whole = (first * 100_000_000L + value(middle)) * 100_000_000 + value(last);
        int shift = Long.numberOfLeadingZeros(whole) - 1;
        // The exact product is less than 2 above this one. If both ends round to one double, so does all between.
        long product = Math.multiplyHigh(whole << shift, TENS[index]);
        double rounded = (double) product;
        long signAndExponent = ((long) minus << 11) + Double.MAX_EXPONENT + Long.SIZE + TWOS[index] - shift;
        return rounded == (double) (product + 2)
                ? rounded * Double.longBitsToDouble(signAndExponent << 52)
                : Double.NaN;
    }

    /** Joins eight digits, the first in the lowest byte, into pairs, fours and then one number. */
    private static long value(long digits) {
        long pairs = digits * (1 + (10 << 8)) >>> 8 & 0x00ff_00ff_00ff_00ffL;
        long fours = pairs * (1 + (100 << 16)) >>> 16 & 0x0000_ffff_0000_ffffL;
        return fours * (1 + (10_000L << 32)) >>> 32;
    }
}
