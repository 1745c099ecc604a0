package org.laddermc.run.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.EventSink.Prepared;

/**
 * Prepares batches on worker threads and appends them on the caller's thread, in the order in which they were
 * submitted. Only a few batches for each thread are held at once, so memory does not grow with their number. A worker's
 * exception is thrown to the caller when its batch's turn comes.
 */
public final class OrderedPool implements AutoCloseable {
    private final Deque<CompletableFuture<Prepared>> waiting = new ArrayDeque<>();
    private final @Nullable ExecutorService workers;
    private final int window;

    /** Starts a pool. With one thread, everything happens on the caller's. */
    public OrderedPool(int threads) {
        workers = threads == 1 ? null : Executors.newFixedThreadPool(threads, OrderedPool::daemon);
        window = 2 * threads;
    }

    /** Queues the work on one batch, and appends those before it that are ready or that leave it no room. */
    public void submit(Supplier<Prepared> work) {
        if (workers == null) {
            work.get().append();
            return;
        }
        waiting.add(CompletableFuture.supplyAsync(work, workers));
        while (!waiting.isEmpty()
                && (waiting.size() > window || waiting.element().isDone())) {
            appendOldest();
        }
    }

    /** Appends every batch that is still queued. */
    public void drain() {
        while (!waiting.isEmpty()) {
            appendOldest();
        }
    }

    /** Drops the batches that are still queued. */
    @Override
    public void close() {
        if (workers != null) {
            workers.shutdownNow();
        }
    }

    private void appendOldest() {
        try {
            waiting.remove().join().append();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "laddermc-worker");
        thread.setDaemon(true);
        return thread;
    }
}
