package org.laddermc.histo;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The totals of a run, before any cut.
 *
 * @param all a counter filled with the weights of every event
 * @param negative a counter filled with the weights of each event whose nominal weight is negative; other programs'
 *     files have none
 * @param crossSection the nominal cross section in picobarns
 * @param crossSectionError its statistical error
 */
public record Totals(Counter all, @Nullable Counter negative, double crossSection, double crossSectionError) {
    /** Returns the number of events. */
    public long events() {
        return Math.round(all.entries(0));
    }

    /** Returns the sum of the nominal weights. */
    public double sumW() {
        return all.sumW(0, 0);
    }

    /** Returns the sum of the squares of the nominal weights. */
    public double sumW2() {
        return all.sumW2(0, 0);
    }

    /** Returns the number of events of equal weight that would be as precise: (Σw)² / Σw². */
    public double effectiveSize() {
        return sumW2() == 0 ? 0 : sumW() * sumW() / sumW2();
    }

    /** Returns the share of Σ|w| that negative weights have, or NaN if it is not known. */
    public double negativeShare() {
        if (negative == null) {
            return Double.NaN;
        }
        double below = Math.abs(negative.sumW(0, 0));
        return below == 0 ? 0 : below / (sumW() + 2 * below);
    }

    /** Returns the cross section that one weight stream gives, in picobarns. */
    public double crossSection(int stream) {
        return stream == 0 ? crossSection : all.sumW(0, stream) * picobarnsPerWeight();
    }

    /** Returns whether the weights differ so much that a small minority of the events makes their sum. */
    boolean restsOnFewEvents() {
        return effectiveSize() < events() / 10.0;
    }

    /**
     * Returns the cross section of each weight stream as a point, with the relative error of the nominal one. If the
     * sums rest on few events, a variation also has the error of its sum.
     */
    public PointSet crossSections() {
        List<List<Point>> streams = new ArrayList<>();
        for (int stream = 0; stream < all.streams(); stream++) {
            double ratio = crossSection == 0 ? 1 : Math.abs(crossSection(stream) / crossSection);
            double error = ratio * crossSectionError;
            if (stream > 0 && restsOnFewEvents()) {
                error = Math.hypot(error, Math.sqrt(all.sumW2(0, stream)) * picobarnsPerWeight());
            }
            streams.add(List.of(Point.of(Coordinate.of(crossSection(stream), error))));
        }
        return new PointSet(1, streams);
    }

    /**
     * Returns the factor that turns a sum of weights into picobarns, σ / Σw. Weights that sum to zero say nothing of
     * it, and are taken to average to the cross section.
     */
    public double picobarnsPerWeight() {
        return sumW() != 0 ? crossSection / sumW() : 1.0 / Math.max(1, events());
    }
}
