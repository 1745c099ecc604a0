package org.laddermc.gen.internal.hard;

/**
 * The shares of the four helicity amplitudes in q q̄ → l l̄, named by the helicities of the quark and of the lepton.
 * The fourth, of a left-handed quark and a right-handed lepton, is what is left of 1.
 */
public record HelicityShares(double leftLeft, double rightRight, double rightLeft) {
    /** Returns whether the amplitude that a uniform number picks has equal helicities. */
    public boolean same(double uniform) {
        return uniform < leftLeft + rightRight;
    }

    /** Returns whether that amplitude has a left-handed lepton. */
    public boolean leftLepton(double uniform) {
        return same(uniform) ? uniform < leftLeft : uniform < leftLeft + rightRight + rightLeft;
    }
}
