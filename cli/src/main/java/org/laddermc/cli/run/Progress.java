package org.laddermc.cli.run;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.process.Watcher;

/** Shows how far a run is: as a bar that erases itself if the start script found a terminal, or else in a log. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 76;
    /** The terminal echoes Ctrl-C as two characters after the bar. */
    private static final String ERASER = " ".repeat(WIDTH + 2) + "\r";

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;
    private final ProgressLog log;
    private final String unit;
    private final long total;
    private final AtomicLong made = new AtomicLong();
    private boolean closed;

    /** Starts the bar for this many events. */
    public Progress(long events, PrintWriter err) {
        this("events", events, err);
    }

    /** Starts the bar for this many of some unit, or for −1 if the number is not known. */
    public Progress(String unit, long total, PrintWriter err) {
        this.err = err;
        this.unit = unit;
        this.total = total;
        log = log(err);
        bar = onTerminal()
                ? new ProgressBarBuilder()
                        .setTaskName(unit)
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                        .build()
                : null;
    }

    /** Returns the result of the set-up and the integration run, and shows a notice or logs lines until then. */
    public static <T> T ofSetUp(PrintWriter err, Function<Watcher, T> work) {
        if (!onTerminal()) {
            ProgressLog log = log(err);
            return work.apply(new Watcher() {
                @Override
                public void integrated(double share) {
                    log.reach(share, () -> "still finding the cross section");
                }
            });
        }
        err.append("making tables and finding the cross section ...").flush();
        try {
            return work.apply(Watcher.NONE);
        } finally {
            err.append('\r').append(ERASER).flush();
        }
    }

    /** Moves on. */
    public void step(long more) {
        long sum = made.addAndGet(more);
        if (bar != null) {
            bar.stepBy(more);
        } else {
            log.reach((double) sum / total, () -> sum + (total < 0 ? "" : " of " + total) + " " + unit);
        }
    }

    /** Returns the watcher that moves this on, and cuts batches short when {@code stop} says so. */
    public Watcher watcher(BooleanSupplier stop) {
        return new Watcher() {
            @Override
            public void made(int more) {
                step(more);
            }

            @Override
            public boolean stopped() {
                return stop.getAsBoolean();
            }
        };
    }

    private static ProgressLog log(PrintWriter err) {
        return new ProgressLog(line -> err.println("laddermc: " + line), System::nanoTime);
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
