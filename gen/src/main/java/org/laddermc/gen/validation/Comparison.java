package org.laddermc.gen.validation;

/**
 * A measured number against its expected value. It passes if they agree both within the errors and within the limit.
 *
 * @param limit the greatest relative difference allowed, or {@link #STATISTICAL}
 * @param approximate whether the two may truly differ by the limit, so that only what exceeds it counts in the pull
 */
public record Comparison(String name, Estimate measured, Estimate expected, double limit, boolean approximate) {
    /** The greatest pull that passes. */
    public static final double MAX_PULL = 4;

    /** The limit of a comparison that is judged by its pull alone. */
    public static final double STATISTICAL = Double.POSITIVE_INFINITY;

    /** Creates the comparison of two numbers that should be equal. */
    public Comparison(String name, Estimate measured, Estimate expected, double limit) {
        this(name, measured, expected, limit, false);
    }

    Comparison(String name, Estimate measured, double expected, double limit) {
        this(name, measured, Estimate.exact(expected), limit);
    }

    /** Returns the standard error of the difference. */
    public double error() {
        return Math.hypot(measured.error(), expected.error());
    }

    /** Returns the difference in units of its standard error. */
    public double pull() {
        double excess = measured.value() - expected.value();
        double allowed = approximate ? limit * Math.abs(expected.value()) : 0;
        return (excess - Math.max(-allowed, Math.min(excess, allowed))) / error();
    }

    /** Returns the relative difference. */
    public double difference() {
        return measured.value() / expected.value() - 1;
    }

    /** Returns whether it passes. One that is not a number does not. */
    public boolean passed() {
        return Math.abs(pull()) <= MAX_PULL && (approximate || limit == STATISTICAL || Math.abs(difference()) <= limit);
    }
}
