package org.laddermc.histo;

/** A value with its errors downwards and upwards; along a binned direction they reach to the bin's edges. */
public record Coordinate(double value, double minus, double plus) {
    /** Returns a value whose error is the same both ways. */
    public static Coordinate of(double value, double error) {
        return new Coordinate(value, error, error);
    }

    /** Returns the middle of a range, with errors that reach to its ends. */
    public static Coordinate between(double low, double high) {
        return of((low + high) / 2, (high - low) / 2);
    }

    /** Returns the lower end of the error bar. */
    public double low() {
        return value - minus;
    }

    /** Returns the upper end of the error bar. */
    public double high() {
        return value + plus;
    }
}
