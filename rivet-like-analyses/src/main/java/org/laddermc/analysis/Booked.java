package org.laddermc.analysis;

import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Binned;
import org.laddermc.histo.fills.Fills;
import org.laddermc.histo.fills.WeightRows;

/**
 * Something that an analysis has booked and fills.
 *
 * @param <T> the kind of its sums
 */
public abstract sealed class Booked<T extends Binned> permits Histo, Histo2D, Profile, Tally {
    private final String path;
    private final @Nullable Plot plot;
    private final Class<T> kind;
    private final Fills waiting;

    /** The fills of the batch in hand, but for those that wait. */
    private T sums;

    /** The fills of the batch so far, while {@link #sums} takes those of an event group. */
    private @Nullable T outsideGroup;

    Booked(String path, @Nullable Plot plot, Class<T> kind, T sums, WeightRows weights) {
        this.path = path;
        this.plot = plot;
        this.kind = kind;
        this.sums = sums;
        waiting = new Fills(sums.axes(), weights);
    }

    String path() {
        return path;
    }

    /** Returns how it is drawn, or null if it only serves other results. */
    @Nullable
    Plot plot() {
        return plot;
    }

    /** Fills it with the weights of the event in hand, times a factor. */
    void add(double x, double y, double factor) {
        if (waiting.full()) {
            settle();
        }
        waiting.add(x, y, factor);
    }

    /** Sums the fills that wait. */
    void settle() {
        sums.take(waiting);
    }

    /** Keeps the coming fills apart, as those of an event and its counter-events. */
    void startGroup() {
        outsideGroup = kind.cast(take());
    }

    void endGroup() {
        if (outsideGroup != null) {
            settle();
            Reweighted.addAsOne(sums, outsideGroup);
            sums = outsideGroup;
            outsideGroup = null;
        }
    }

    /** Hands over the fills so far and starts afresh. */
    Binned take() {
        settle();
        T filled = sums;
        sums = kind.cast(filled.empty());
        return filled;
    }
}
