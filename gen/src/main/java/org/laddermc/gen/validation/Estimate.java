package org.laddermc.gen.validation;

/** A number and its standard error. */
public record Estimate(double value, double error) {
    static Estimate exact(double value) {
        return new Estimate(value, 0);
    }

    /** Returns this + factor·other, for independent estimates. */
    Estimate plus(double factor, Estimate other) {
        return new Estimate(value + factor * other.value, Math.hypot(error, factor * other.error));
    }
}
