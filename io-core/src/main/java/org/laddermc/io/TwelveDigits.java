package org.laddermc.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Writes doubles to 12 significant digits with one multiplication and a table of four-digit groups. */
final class TwelveDigits {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int MAX_POWER = 112;
    private static final double[] POWERS = new double[2 * MAX_POWER + 1];
    private static final int[] GROUPS = new int[10_000];

    static {
        for (int i = 0; i < POWERS.length; i++) {
            POWERS[i] = StrictMath.pow(10, i - MAX_POWER);
        }
        for (int i = 0; i < GROUPS.length; i++) {
            GROUPS[i] = 0x3030_3030 | i / 1000 | i / 100 % 10 << 8 | i / 10 % 10 << 16 | i % 10 << 24;
        }
    }

    private TwelveDigits() {}

    /** Returns whether the value has an exponent of two digits. */
    static boolean covers(double value) {
        return Math.abs(value) > 1e-98 && Math.abs(value) < 1e98;
    }

    /** Writes at most 18 bytes and returns the position after them. */
    static int write(double value, byte[] into, int position) {
        double size = Math.abs(value);
        // 78913 / 2^18 is log10(2): the estimate is the decimal exponent or one less.
        int exponent = Math.getExponent(size) * 78_913 >> 18;
        exponent += size >= POWERS[MAX_POWER + exponent + 1] ? 1 : 0;
        long digits = (long) (size * POWERS[MAX_POWER + 11 - exponent] + 0.5);
        if (digits >= 1_000_000_000_000L) {
            digits /= 10;
            exponent++;
        }
        into[position] = '-';
        int at = position + (int) (Double.doubleToRawLongBits(value) >>> 63);
        int high = (int) (digits / 100_000_000);
        int low = (int) (digits - high * 100_000_000L);
        INTS.set(into, at + 1, GROUPS[high]);
        INTS.set(into, at + 5, GROUPS[low / 10_000]);
        INTS.set(into, at + 9, GROUPS[low % 10_000]);
        into[at] = into[at + 1];
        into[at + 1] = '.';
        INTS.set(into, at + 13, GROUPS[Math.abs(exponent)] & 0xffff_0000 | (exponent < 0 ? '-' : '+') << 8 | 'e');
        return at + 17;
    }
}
