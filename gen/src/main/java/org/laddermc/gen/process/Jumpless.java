package org.laddermc.gen.process;

/**
 * Comparisons that work on the bits of doubles, so that the compiler needs no jump for them. The processor cannot
 * predict a jump on a random number. No argument may be NaN.
 */
public final class Jumpless {
    private Jumpless() {}

    /** Returns 1 if {@code a < b}, and else 0. */
    public static int below(double a, double b) {
        return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
    }

    /** Returns the greater of two numbers, of which one at least is not negative. */
    public static double max(double a, double b) {
        long first = Double.doubleToRawLongBits(a);
        long second = Double.doubleToRawLongBits(b);
        return Double.longBitsToDouble(first > second ? first : second);
    }

    /** Returns the lesser of two numbers, of which one at least is not negative. */
    public static double min(double a, double b) {
        long first = Double.doubleToRawLongBits(a);
        long second = Double.doubleToRawLongBits(b);
        return Double.longBitsToDouble(first < second ? first : second);
    }
}
