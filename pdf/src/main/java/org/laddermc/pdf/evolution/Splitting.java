package org.laddermc.pdf.evolution;

import java.util.function.DoubleUnaryOperator;

/**
 * One order of a splitting function, as a coefficient of a power of αs/2π.
 *
 * @param function its value for z below 1
 * @param soft the coefficient of the term 1/(1−z) within {@code function}, which is a plus distribution
 * @param delta the coefficient of δ(1−z)
 */
record Splitting(DoubleUnaryOperator function, double soft, double delta) {
    static Splitting regular(DoubleUnaryOperator function) {
        return new Splitting(function, 0, 0);
    }
}
