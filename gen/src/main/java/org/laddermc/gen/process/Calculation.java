package org.laddermc.gen.process;

import java.util.Optional;

/** The inclusive cross section of one card, in pb. */
public interface Calculation {
    /** Returns the leading order, with the factorisation scale at the hard scale. */
    double lo();

    /** Returns the next-to-leading order. */
    double nlo(Scales scales);

    /** Returns the distribution that tests the ladders' recoil, if the process has one. */
    default Optional<Distribution> distribution() {
        return Optional.empty();
    }

    /**
     * Returns the cross section at order αs for a transverse momentum above {@code least} times the hard scale: the
     * boson's, or in DIS that of the two partons in the Breit frame.
     */
    default double tail(double least) {
        return 0;
    }

    /** The factors by which the renormalisation and factorisation scales exceed the hard scale. */
    record Scales(double renormalisation, double factorisation) {
        /** Both scales at the hard scale. */
        public static final Scales CENTRAL = new Scales(1, 1);

        /** Returns μ_R². */
        public double muR2(double hard2) {
            return hard2 * renormalisation * renormalisation;
        }

        /** Returns μ_F². */
        public double muF2(double hard2) {
            return hard2 * factorisation * factorisation;
        }

        /** Returns ln(hard scale²/μ_F²). */
        public double log() {
            return -2 * Math.log(factorisation);
        }
    }
}
