package org.laddermc.gen.internal.fixedorder;

import java.util.function.DoubleUnaryOperator;

/**
 * A coefficient function: delta·δ(1−z) + pole·[1/(1−z)]₊ + logPole·[ln(1−z)/(1−z)]₊ + regular(z).
 *
 * @param regular at most logarithmically singular at z = 0 and z = 1
 */
public record Coefficient(double delta, double pole, double logPole, DoubleUnaryOperator regular) {
    /** No correction. */
    public static final Coefficient ZERO = of(z -> 0);

    /** Returns the coefficient function that is an ordinary function. */
    public static Coefficient of(DoubleUnaryOperator regular) {
        return new Coefficient(0, 0, 0, regular);
    }

    /** Returns this + factor·other. */
    public Coefficient plus(double factor, Coefficient other) {
        return new Coefficient(
                delta + factor * other.delta,
                pole + factor * other.pole,
                logPole + factor * other.logPole,
                z -> regular.applyAsDouble(z) + factor * other.regular.applyAsDouble(z));
    }
}
