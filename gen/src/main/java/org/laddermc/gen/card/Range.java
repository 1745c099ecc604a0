package org.laddermc.gen.card;

/** An interval with {@code min < max}; the upper end may be infinite. */
public record Range(double min, double max) {
    /** Returns whether a value lies in the interval, its ends included. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    @Override
    public String toString() {
        return "[" + CardText.number(min) + ", " + CardText.number(max) + "]";
    }
}
