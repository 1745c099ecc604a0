package org.laddermc.event.weights;

import java.io.Serializable;
import org.laddermc.event.CrossSection;

/** Running sums of one of a sample's weights. */
public final class WeightSums implements Serializable {
    private static final long serialVersionUID = 1;

    private long count;
    private long negativeCount;
    private double sum;
    private double sumOfSquares;
    private double sumOfSizes;
    private double negativeSize;
    private double smallest = Double.POSITIVE_INFINITY;
    private double largest;

    /** Adds an event. */
    public void add(double weight) {
        double size = Math.abs(weight);
        count++;
        sum += weight;
        sumOfSquares += weight * weight;
        sumOfSizes += size;
        // A new extreme is rare, so these tests are quicker than Math.min and Math.max.
        if (!(size >= smallest && size <= largest)) {
            smallest = Math.min(smallest, size);
            largest = Math.max(largest, size);
        }
        if (weight < 0) {
            negativeCount++;
            negativeSize += size;
        }
    }

    /** Adds the events of another part of the sample. */
    public void add(WeightSums other) {
        count += other.count;
        negativeCount += other.negativeCount;
        sum += other.sum;
        sumOfSquares += other.sumOfSquares;
        sumOfSizes += other.sumOfSizes;
        negativeSize += other.negativeSize;
        smallest = Math.min(smallest, other.smallest);
        largest = Math.max(largest, other.largest);
    }

    /** Returns the number of events. */
    public long count() {
        return count;
    }

    /** Returns the number of events of negative weight. */
    public long negativeCount() {
        return negativeCount;
    }

    /** Returns Σw. */
    public double sum() {
        return sum;
    }

    /** Returns Σw². */
    public double sumOfSquares() {
        return sumOfSquares;
    }

    /** Returns Σ|w|. */
    public double sumOfSizes() {
        return sumOfSizes;
    }

    /** Returns whether the sizes of the weights differ so much that a minority of the events makes their sum. */
    public boolean widelySpread() {
        return sumOfSizes * sumOfSizes < count * sumOfSquares / 2;
    }

    /** Returns the largest |w|. */
    public double largest() {
        return largest;
    }

    /** Returns whether all weights have the same size. */
    public boolean unweighted() {
        return smallest >= largest * (1 - 1e-9);
    }

    /** Returns the negative weights' share of Σ|w|. */
    public double negativeShare() {
        return sumOfSizes == 0 ? 0 : negativeSize / sumOfSizes;
    }

    /** Returns (Σw)²/Σw², the number of unweighted events that have the same statistical power. */
    public double effectiveSize() {
        return sumOfSquares == 0 ? 0 : sum * sum / sumOfSquares;
    }

    /** Returns the mean weight and its standard error. */
    public CrossSection mean() {
        return mean((double) count);
    }

    /** Returns Σw over a number of trials, of which those that gave no event count as zero, and its standard error. */
    public CrossSection mean(double trials) {
        return mean(sum, sumOfSquares, trials);
    }

    static CrossSection mean(double sum, double sumOfSquares, double trials) {
        if (trials <= 0) {
            return new CrossSection(0, 0);
        }
        double mean = sum / trials;
        double spread = sumOfSquares / trials - mean * mean;
        boolean aboveRounding = spread > 1e-12 * mean * mean;
        return new CrossSection(mean, aboveRounding && trials > 1 ? Math.sqrt(spread / (trials - 1)) : 0);
    }
}
