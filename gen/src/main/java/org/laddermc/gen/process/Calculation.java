package org.laddermc.gen.process;

import java.util.List;
import java.util.Optional;
import org.laddermc.gen.card.CardText;

/** The inclusive cross section of one card, in pb. */
public interface Calculation {
    /** Returns the leading order. */
    double lo(Scales scales);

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

        /** The six usual pairs of halved and doubled scales. */
        public static final List<Scales> VARIED = List.of(
                new Scales(2, 2),
                new Scales(0.5, 0.5),
                new Scales(2, 1),
                new Scales(0.5, 1),
                new Scales(1, 2),
                new Scales(1, 0.5));

        /** Returns their name, as in MUR=2__MUF=0.5. */
        public String name() {
            return "MUR=" + CardText.number(renormalisation) + "__MUF=" + CardText.number(factorisation);
        }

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
