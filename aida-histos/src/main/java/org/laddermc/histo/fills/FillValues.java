package org.laddermc.histo.fills;

/** What a fill does with values that are not finite, whether it waits or is summed at once. */
public final class FillValues {
    private FillValues() {}

    /** Refuses a place on an axis that is NaN. */
    public static void checkPlace(double x) {
        if (Double.isNaN(x)) {
            throw new IllegalArgumentException("a histogram was filled with NaN");
        }
    }

    /** Refuses a value for a profile's mean that is not finite. */
    public static void checkMeasured(double y) {
        if (!Double.isFinite(y)) {
            throw new IllegalArgumentException("a profile was filled with " + y);
        }
    }

    /** An infinite value falls in an outer bin, and adds nothing to its moments. */
    public static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}
