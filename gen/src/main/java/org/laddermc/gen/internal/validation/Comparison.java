package org.laddermc.gen.internal.validation;

/**
 * A measured number against its expected value. It passes if they agree both within the errors and within the limit.
 *
 * @param limit the greatest relative difference allowed, or {@link #STATISTICAL}
 */
public record Comparison(String name, Estimate measured, Estimate expected, double limit) {
    /** The greatest pull that passes. */
    public static final double MAX_PULL = 4;

    /** The limit of a comparison that is judged by its pull alone. */
    public static final double STATISTICAL = Double.POSITIVE_INFINITY;

    Comparison(String name, Estimate measured, double expected, double limit) {
        this(name, measured, Estimate.exact(expected), limit);
    }

    /** Returns the standard error of the difference. */
    public double error() {
        return Math.hypot(measured.error(), expected.error());
    }

    /** Returns the difference in units of its standard error. */
    public double pull() {
        return (measured.value() - expected.value()) / error();
    }

    /** Returns whether it passes. One that is not a number does not. */
    public boolean passed() {
        return Math.abs(pull()) <= MAX_PULL
                && (limit == STATISTICAL || Math.abs(measured.value() / expected.value() - 1) <= limit);
    }
}
