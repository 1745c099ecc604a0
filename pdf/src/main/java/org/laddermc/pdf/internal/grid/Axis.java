package org.laddermc.pdf.internal.grid;

/** The knots of one variable, with a search that takes constant time. A repeated knot starts a new subgrid. */
public final class Axis {
    private static final int MAX_BUCKETS = 4096;

    private final double[] knots;
    private final boolean logarithmic;
    private final Interval[] intervals;
    private final Interval[] straightIntervals;
    // The leading bits of a positive double rise with it, so they index a table without waiting for its logarithm.
    private final int bucketShift;
    private final long firstBucket;
    private final int[] knotBelowBucket;

    /** Creates the axis of knots that pass {@link #fault}. */
    public Axis(double[] knots, Interpolation interpolation) {
        this.knots = knots.clone();
        logarithmic = interpolation.isLogarithmic();
        int count = knots.length - 1;
        intervals = new Interval[count];
        straightIntervals = new Interval[count];
        for (int i = 0; i < count; i++) {
            double start = coordinate(knots[i]);
            straightIntervals[i] = new Interval(i, start, width(i), 0, 0);
            intervals[i] = interpolation.isCubic()
                    ? new Interval(i, start, width(i), width(i - 1), width(i + 1))
                    : straightIntervals[i];
        }
        int shift = 44;
        while ((bits(max()) >> shift) - (bits(min()) >> shift) >= MAX_BUCKETS) {
            shift++;
        }
        bucketShift = shift;
        firstBucket = bits(min()) >> shift;
        knotBelowBucket = new int[(int) ((bits(max()) >> shift) - firstBucket) + 1];
        for (int bucket = 1; bucket < knotBelowBucket.length; bucket++) {
            double edge = Double.longBitsToDouble((firstBucket + bucket) << shift);
            knotBelowBucket[bucket] = scan(knotBelowBucket[bucket - 1], edge);
        }
    }

    /** Says what is wrong with a list of knots, to follow "the knots", or returns the empty string. */
    public static String fault(double[] knots, boolean mayRepeat) {
        if (knots.length < 2) {
            return "must be at least two";
        }
        for (int i = 0; i < knots.length; i++) {
            if (!(knots[i] > 1e-100 && knots[i] < 1e100)) {
                return "must be positive and of a sensible size, but number " + (i + 1) + " is " + knots[i];
            }
            boolean edge = mayRepeat && i > 1 && i < knots.length - 1 && knots[i] == knots[i - 1];
            if (i > 0 && !(knots[i] > knots[edge ? i - 2 : i - 1] * (1 + 1e-13))) {
                return "must rise, but number " + (i + 1) + " does not";
            }
        }
        return "";
    }

    /** Returns the interval of a value within the axis; one on the edge of two subgrids belongs to the upper. */
    public Interval interval(double value) {
        return intervals[scan(knotBelowBucket[(int) ((bits(value) >> bucketShift) - firstBucket)], value)];
    }

    /** Returns the variable in which the interpolation is a polynomial. */
    public double coordinate(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    /** Returns a knot, counting from 0. */
    public double knot(int index) {
        return knots[index];
    }

    /** Returns the number of knots. */
    public int size() {
        return knots.length;
    }

    /** Returns the first knot. */
    public double min() {
        return knots[0];
    }

    /** Returns the last knot. */
    public double max() {
        return knots[knots.length - 1];
    }

    Interval straight(Interval interval) {
        return straightIntervals[interval.index()];
    }

    private int scan(int from, double value) {
        int index = from;
        while (value >= knots[index + 1] && index < knots.length - 2) {
            index++;
        }
        return index;
    }

    private double width(int index) {
        return index < 0 || index > knots.length - 2 ? 0 : coordinate(knots[index + 1]) - coordinate(knots[index]);
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
