package org.laddermc.gen;

/** The mean of some numbers, and its standard error. */
public final class Mean {
    private long count;
    private double sum;
    private double squares;

    public void accept(double value) {
        count++;
        sum += value;
        squares += value * value;
    }

    public long count() {
        return count;
    }

    public double value() {
        return sum / count;
    }

    public double error() {
        return Math.sqrt(Math.max(squares - sum * sum / count, 0)) / count;
    }
}
