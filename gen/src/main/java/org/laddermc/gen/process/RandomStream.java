package org.laddermc.gen.process;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One of a seed's independent streams of random numbers (xoshiro256++). It belongs to one thread. */
public final class RandomStream {
    /** Added to the code of a use for the stream {@link #aside}; above every code. */
    private static final int ASIDE = 1 << 16;

    private static final int AZIMUTHS = 64;

    private final long seed;
    private final int code;
    private final long index;
    private final XoShiRo256PlusPlus source;
    private final ZigguratSampler.Exponential exponential;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    /** The cosines and sines of angles that have been drawn ahead, and the number of those that are left. */
    private final double[] cosines = new double[AZIMUTHS];

    private final double[] sines = new double[AZIMUTHS];
    private int azimuths;

    /** What a stream is for. Each use has streams of its own, so that one cannot disturb another. */
    public enum Use {
        SET_UP(1),
        INTEGRATION(2),
        EVENTS(3),
        VARIATIONS(4),
        TAIL(5);

        private final int code;

        Use(int code) {
            this.code = code;
        }
    }

    /** The cosine and sine of an angle. */
    public record Azimuth(double cos, double sin) {}

    /** Creates a stream. Different arguments never give the same state. */
    public RandomStream(long seed, Use use, long index) {
        this(seed, use.code, index);
    }

    private RandomStream(long seed, int code, long index) {
        this.seed = seed;
        this.code = code;
        this.index = index;
        long first = scramble(seed);
        long second = scramble(first + index);
        long third = scramble(second + code);
        source = new XoShiRo256PlusPlus(third, first, second, scramble(third));
        exponential = ZigguratSampler.Exponential.of(source);
        gaussian = ZigguratSampler.NormalizedGaussian.of(source);
    }

    /** Returns a second stream that goes with this one, for a step that must leave this one's numbers as they are. */
    public RandomStream aside() {
        return new RandomStream(seed, code + ASIDE, index);
    }

    private static long scramble(long value) {
        return new SplitMix64(value).next();
    }

    /** Returns a uniform number in (0, 1), both ends excluded. */
    public double uniform() {
        return ((source.next() >>> 11) | 1) * 0x1p-53;
    }

    /** Returns an exponential number of mean 1. */
    public double exponential() {
        return exponential.sample();
    }

    /** Returns a Gaussian number of mean 0 and width 1. */
    public double gaussian() {
        return gaussian.sample();
    }

    /** Returns a uniform angle. */
    public Azimuth azimuth() {
        while (azimuths == 0) {
            drawAzimuths();
        }
        int at = --azimuths;
        return new Azimuth(cosines[at], sines[at]);
    }

    /** Each is twice the angle of a point in the unit disc, which needs no trigonometry. */
    private void drawAzimuths() {
        int count = 0;
        for (int i = 0; i < AZIMUTHS; i++) {
            long bits = source.next();
            double x = ((int) bits + 0.5) * 0x1p-31;
            double y = ((int) (bits >> 32) + 0.5) * 0x1p-31;
            double r2 = x * x + y * y;
            double inverse = 1 / r2;
            cosines[count] = (x * x - y * y) * inverse;
            sines[count] = 2 * x * y * inverse;
            count += Jumpless.below(r2, 1);
        }
        azimuths = count;
    }
}
