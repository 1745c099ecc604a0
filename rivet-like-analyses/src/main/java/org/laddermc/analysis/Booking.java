package org.laddermc.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.laddermc.event.RunInfo;
import org.laddermc.histo.Axis;
import org.laddermc.histo.fills.WeightRows;

/**
 * Where an analysis books what it fills. A name such as {@code pt} gives the path {@code /ANALYSIS/pt}. What is booked
 * without a {@link Plot} gives no result of its own and serves others, such as a ratio.
 */
public final class Booking {
    private final String analysis;
    private final RunInfo run;
    private final WeightRows weights;
    private final Map<String, Booked<?>> booked = new LinkedHashMap<>();
    private boolean closed;

    Booking(String analysis, RunInfo run, WeightRows weights) {
        this.analysis = analysis;
        this.run = run;
        this.weights = weights;
    }

    /** Returns what is known of the sample. */
    public RunInfo run() {
        return run;
    }

    /** Returns the sample's kind of collision, if it is known. */
    public Optional<Collider> collider() {
        return Optional.ofNullable(run.beams()).map(Collider::of);
    }

    /** Books a histogram. */
    public Histo histogram(String name, Axis axis, Plot plot) {
        return add(new Histo(path(name), plot, axis, weights));
    }

    /** Books a histogram that only serves other results. */
    public Histo histogram(String name, Axis axis) {
        return add(new Histo(path(name), null, axis, weights));
    }

    /** Books a histogram of two variables. */
    public Histo2D histogram(String name, Axis x, Axis y, Plot plot) {
        return add(new Histo2D(path(name), plot, x, y, weights));
    }

    /** Books a profile. */
    public Profile profile(String name, Axis axis, Plot plot) {
        return add(new Profile(path(name), plot, axis, weights));
    }

    /** Books a tally. */
    public Tally tally(String name, Plot plot) {
        return add(new Tally(path(name), plot, weights));
    }

    /** Books a tally that only serves other results. */
    public Tally tally(String name) {
        return add(new Tally(path(name), null, weights));
    }

    String path(String name) {
        return "/" + checked(analysis) + "/" + checked(name);
    }

    /** Ends the booking. */
    void close() {
        closed = true;
    }

    /** Returns what was booked, in order. */
    Collection<Booked<?>> items() {
        return booked.values();
    }

    private <B extends Booked<?>> B add(B item) {
        if (closed) {
            throw new IllegalStateException(item.path() + " must be booked in the step 'book'");
        }
        if (booked.putIfAbsent(item.path(), item) != null) {
            throw new IllegalArgumentException(item.path() + " is booked twice");
        }
        return item;
    }

    private static String checked(String name) {
        boolean plain = name.chars().allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || "_-+.".indexOf(c) >= 0));
        if (name.isEmpty() || !plain) {
            throw new IllegalArgumentException("the name '" + name + "' must be made of letters, digits and _-+.");
        }
        return name;
    }
}
