package org.laddermc.gen.internal.sampling;

import java.util.BitSet;

/** Picks one of a few terms in proportion to its absolute value. One object serves point after point. */
public final class SignedChoice {
    private final double[] terms;
    private final double[] sums;

    /** Creates a choice among this many terms. */
    public SignedChoice(int count) {
        terms = new double[count];
        sums = new double[count + 1];
    }

    /** Sets a term. All are to be set, in order. */
    public void set(int index, double term) {
        terms[index] = term;
        sums[index + 1] = sums[index] + Math.abs(term);
    }

    /** Returns the sum of the absolute values. */
    public double total() {
        return sums[terms.length];
    }

    /** Returns the index of a term that is not zero, given a uniform number in (0, 1). */
    public int pick(double uniform) {
        double target = uniform * total();
        int index = 0;
        for (int i = 1; i < terms.length; i++) {
            index += sums[i] < target ? 1 : 0;
        }
        return index;
    }

    /** Returns which terms are zero. */
    public BitSet zeros() {
        BitSet zeros = new BitSet();
        for (int i = 0; i < terms.length; i++) {
            zeros.set(i, terms[i] == 0);
        }
        return zeros;
    }

    /** Returns the share of the total in some terms. */
    public double share(BitSet some) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += some.get(i) ? Math.abs(terms[i]) : 0;
        }
        return sum / total();
    }

    /** Returns where in its term the number that picked it lies, which is a uniform number again. */
    public double remainder(int index, double uniform) {
        return (uniform * total() - sums[index]) / Math.abs(terms[index]);
    }

    /** Returns the sign of a term. */
    public double sign(int index) {
        return terms[index] < 0 ? -1 : 1;
    }
}
