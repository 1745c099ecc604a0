package org.laddermc.cli.run;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Tells a log how long work has to go: first after 20 s, then ever more rarely, down to every five minutes. */
final class ProgressLog {
    private static final double FIRST_SECONDS = 20;
    private static final double LONGEST_PAUSE = 300;

    private final Consumer<String> lines;
    private final LongSupplier nanoClock;
    private final long start;
    private double due = FIRST_SECONDS;

    ProgressLog(Consumer<String> lines, LongSupplier nanoClock) {
        this.lines = lines;
        this.nanoClock = nanoClock;
        start = nanoClock.getAsLong();
    }

    /** Logs a line if one is due. A share that is not above 0 means that nothing is known of the end yet. */
    synchronized void reach(double share, Supplier<String> state) {
        double seconds = (nanoClock.getAsLong() - start) / 1e9;
        if (seconds >= due && !(share >= 1)) {
            due = seconds + Math.min(seconds, LONGEST_PAUSE);
            lines.accept(state.get() + " after " + span(seconds) + "; "
                    + (share > 0
                            ? "about " + span(seconds * (1 / share - 1)) + " left"
                            : "the time left is not known yet"));
        }
    }

    private static String span(double seconds) {
        return seconds < 120
                ? Math.round(seconds) + " s"
                : seconds < 7200 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
    }
}
