package org.laddermc.gen.internal.sample;

/**
 * The factor by which written events are favoured: a power of pT² + (20 GeV)² that is 1 at a knee, and another power
 * above it.
 *
 * @param knee2 the pT² of the knee
 */
record PtBias(double power, double knee2, double farPower) {
    static final PtBias NONE = new PtBias(0, 0, 0);

    /** Below about this pT² the bias is flat, which keeps the weights in the peak moderate. */
    private static final double FLAT2 = 20 * 20;
    /** A steeper bias over the whole tail would leave the start of the spectrum without events. */
    private static final double STEEPEST_FAR = 3;

    private static final double KNEE_FACTOR = 5;

    /** This floor leaves a few per cent of the events where most of the cross section is. */
    private static final double LEAST = 1.0 / 300;

    /** Returns the bias that goes on to the end of the spectrum, which starts at {@code leastPt}. */
    static PtBias endless(double power, double leastPt) {
        double knee2 = KNEE_FACTOR * KNEE_FACTOR * (FLAT2 + leastPt * leastPt) - FLAT2;
        return new PtBias(power, knee2, Math.min(power, STEEPEST_FAR));
    }

    double at(double pt2) {
        if (power == 0) {
            return 1;
        }
        return Math.max(Math.pow((FLAT2 + pt2) / (FLAT2 + knee2), 0.5 * (pt2 < knee2 ? power : farPower)), LEAST);
    }
}
