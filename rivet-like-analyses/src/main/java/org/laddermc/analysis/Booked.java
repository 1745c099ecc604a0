package org.laddermc.analysis;

import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Binned;

/**
 * Something that an analysis has booked and fills.
 *
 * @param <T> the kind of its sums
 */
public abstract sealed class Booked<T extends Binned> permits Histo, Histo2D, Profile, Tally {
    private final String path;
    private final @Nullable Plot plot;
    private final Class<T> kind;

    /** The weights of the event in hand, shared by everything that one thread fills. */
    final double[] weights;

    /** The fills of the batch in hand. */
    T sums;

    /** The fills of the batch so far, while {@link #sums} takes those of an event group. */
    private @Nullable T outsideGroup;

    Booked(String path, @Nullable Plot plot, Class<T> kind, T sums, double[] weights) {
        this.path = path;
        this.plot = plot;
        this.kind = kind;
        this.sums = sums;
        this.weights = weights;
    }

    String path() {
        return path;
    }

    /** Returns how it is drawn, or null if it only serves other results. */
    @Nullable
    Plot plot() {
        return plot;
    }

    /** Keeps the coming fills apart, as those of an event and its counter-events. */
    void startGroup() {
        outsideGroup = kind.cast(take());
    }

    void endGroup() {
        if (outsideGroup != null) {
            Reweighted.addAsOne(sums, outsideGroup);
            sums = outsideGroup;
            outsideGroup = null;
        }
    }

    /** Hands over the fills so far and starts afresh. */
    Binned take() {
        T filled = sums;
        sums = kind.cast(filled.empty());
        return filled;
    }
}
