package org.laddermc.cli.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or a batch system's SIGTERM, into a request to stop, and holds the JVM's exit back until it is closed.
 * The JVM then exits with the signal's usual status.
 */
public final class Interruption implements AutoCloseable {
    /** A run that cannot finish in this time is stuck on a pipe; its files are then discarded. */
    private static final int PATIENCE_SECONDS = 30;

    /** A quick run ends its batches within this time, and so keeps the first events of the run with no gap. */
    private static final long GRACE_NANOS = 500_000_000;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit, "laddermc-interruption");
    private volatile long requestedAt;
    private volatile boolean requested;

    /** Starts to listen. */
    public Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns whether the run should stop. */
    public boolean requested() {
        return requested;
    }

    /** Returns whether even the batches in hand should end. */
    public boolean urgent() {
        return requested && System.nanoTime() - requestedAt > GRACE_NANOS;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            requested = true;
        }
    }

    private void holdExit() {
        requestedAt = System.nanoTime();
        requested = true;
        try {
            if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("laddermc: interrupted; the outputs could not be completed, and are discarded");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
