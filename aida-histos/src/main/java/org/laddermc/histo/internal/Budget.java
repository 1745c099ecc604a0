package org.laddermc.histo.internal;

import java.util.List;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Item;
import org.laddermc.histo.PointSet;

/**
 * The limits on a file that is read. Its size in memory is estimated as it is read, so that one too large for the
 * heap is refused in good time. Each refusal is an {@link IllegalArgumentException}, to which a reader adds the line.
 */
public final class Budget {
    /** The most bins or points that one object may have. */
    public static final int MAX_BINS = 1_000_000;

    private final long limit;
    private long kept;
    private long borrowed;

    /** Allows two fifths of the heap, since gathering the weight streams makes a second copy. */
    public Budget() {
        limit = Runtime.getRuntime().maxMemory() / 5 * 2;
    }

    /** Refuses an object of more than {@link #MAX_BINS} bins or points. */
    public static void checkBins(double bins) {
        if (bins > MAX_BINS) {
            throw new IllegalArgumentException("an object has more than the limit of " + MAX_BINS + " bins or points");
        }
    }

    /** Charges the cells of a histogram that is about to be made. */
    public void borrow(List<Axis> axes) {
        checkBins(axes.stream().mapToDouble(Axis::bins).reduce(1, (a, b) -> a * b));
        borrow(12 * axes.stream().mapToLong(axis -> axis.bins() + 2L).reduce(1, (a, b) -> a * b));
    }

    /** Charges memory that is needed until the object being read is kept. */
    public void borrow(long bytes) {
        borrowed += bytes;
        if (kept + borrowed > limit) {
            throw new IllegalArgumentException("the histograms need more than the "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory that Java was given (-Xmx)");
        }
    }

    /** Charges a finished object in place of what was borrowed for it. */
    void keep(Item item) {
        kept += 400 + 2L * item.path().length();
        item.annotations().forEach((key, value) -> kept += 150 + 2L * (key.length() + value.length()));
        if (item.content() instanceof Binned binned) {
            kept += binned.cells() * (36 + 8L * binned.sums(0, 0).length);
        } else if (item.content() instanceof PointSet points) {
            kept += points.points(0).size() * (50 + 44L * points.dimension());
        }
        borrowed = 0;
        borrow(0);
    }
}
