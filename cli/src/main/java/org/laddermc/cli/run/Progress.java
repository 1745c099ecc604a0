package org.laddermc.cli.run;

import java.io.PrintWriter;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that erases itself. It is drawn only if the start script found a terminal on standard error. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 76;
    /** The terminal echoes Ctrl-C as two characters after the bar. */
    private static final String ERASER = " ".repeat(WIDTH + 2) + "\r";

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;
    private boolean closed;

    /** Starts the bar for this many events. */
    public Progress(long events, PrintWriter err) {
        this.err = err;
        bar = onTerminal()
                ? new ProgressBarBuilder()
                        .setTaskName("events")
                        .setInitialMax(events)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                        .build()
                : null;
    }

    /** Returns the result of work whose length is unknown, and shows a notice until then. */
    public static <T> T during(String notice, PrintWriter err, Supplier<T> work) {
        if (!onTerminal()) {
            return work.get();
        }
        err.append(notice).flush();
        try {
            return work.get();
        } finally {
            err.append('\r').append(ERASER).flush();
        }
    }

    /** Moves the bar on to this many events. */
    public void reach(long events) {
        if (bar != null) {
            bar.stepTo(events);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            erase();
        }
    }

    private static boolean onTerminal() {
        return Boolean.getBoolean("laddermc.terminal");
    }

    private synchronized void draw(String line) {
        if (!closed) {
            err.append('\r').append(line).flush();
        }
    }

    private synchronized void erase() {
        draw(ERASER);
        closed = true;
    }
}
