package org.laddermc.report;

import org.laddermc.histo.Coordinate;

/** Combines the values that a PDF set's members give into an uncertainty. */
@FunctionalInterface
public interface PdfRule {
    /**
     * Returns the errors, at one standard deviation.
     *
     * @param rule the set's {@code ErrorType}, such as {@code hessian}
     * @param confidenceLevel the level of the members, in per cent
     * @param valuesByMember the central member's value, then the others'
     */
    Coordinate combine(String rule, double confidenceLevel, double[] valuesByMember);
}
