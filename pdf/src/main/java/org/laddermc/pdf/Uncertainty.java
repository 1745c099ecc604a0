package org.laddermc.pdf;

import org.hipparchus.special.Erf;
import org.laddermc.io.InputException;

/**
 * The PDF uncertainty of one quantity.
 *
 * @param central the value of member 0, or for replicas their mean
 * @param plus the upward error
 * @param minus the downward error, as a positive number
 * @param confidenceLevel the level of the errors, in per cent
 * @param rule the set's {@code ErrorType}, such as {@code hessian}, {@code symmhessian} or {@code replicas+as}
 */
public record Uncertainty(double central, double plus, double minus, double confidenceLevel, String rule) {
    /** The confidence level of one standard deviation, in per cent. */
    public static final double ONE_SIGMA = 68.26894921370858;

    /**
     * Combines one value for each member, from member 0, where the set itself is not at hand.
     *
     * @param rule the set's {@code ErrorType}
     * @param confidenceLevel the set's level in per cent; replicas always give one sigma
     * @throws InputException if the rule is not known or does not fit that many members
     */
    public static Uncertainty of(String rule, double confidenceLevel, double[] valuesByMember) {
        return ErrorRule.of(
                        rule,
                        confidenceLevel,
                        valuesByMember.length,
                        (key, complaint) -> new InputException("the PDF set's " + key + " " + complaint))
                .combine(valuesByMember);
    }

    /** Returns the symmetric error, which as in LHAPDF 6.5 is the mean of the two. */
    public double symmetric() {
        return (plus + minus) / 2;
    }

    /** Returns the errors rescaled to one standard deviation, taking their distribution as Gaussian. */
    public Uncertainty oneSigma() {
        if (confidenceLevel == ONE_SIGMA) {
            return this;
        }
        double sigmas = Math.sqrt(2) * Erf.erfInv(confidenceLevel / 100);
        return new Uncertainty(central, plus / sigmas, minus / sigmas, ONE_SIGMA, rule);
    }
}
