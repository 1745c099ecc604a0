package org.laddermc.run.engine;

import java.util.function.BooleanSupplier;
import org.laddermc.event.EventSink;
import org.laddermc.event.files.Intake;
import org.laddermc.gen.Generator;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Shard;
import org.laddermc.gen.process.Watcher;

/** Sends a generator's events to a sink. Workers generate, format, compress and analyse; the caller only appends. */
public final class EventRun {
    private final Generator generator;

    /** Prepares the run. */
    public EventRun(Generator generator) {
        this.generator = generator;
    }

    /** Returns the number of events that the card asks for: those of its shard, if it names one. */
    public long size() {
        Shard shard = Shard.of(generator.card().values());
        long events = generator.card().get(Settings.EVENTS);
        return shard.end(events) - shard.start(events);
    }

    /**
     * Makes the events, and leaves the sink to be finished.
     *
     * @param stop is asked after each batch whether to begin no more; the batches in hand are still appended
     * @param watcher follows the batches, and may cut those in hand short
     */
    public RunTotals into(EventSink sink, int threads, BooleanSupplier stop, Watcher watcher) {
        RunTotals total = new RunTotals(generator.run().weightNames().size());
        try (OrderedPool pool = new OrderedPool(threads)) {
            long next = 0;
            do {
                long index = next++;
                pool.submit(() -> prepare(index, watcher, sink.intake(), total));
            } while (next < generator.batchCount() && !stop.getAsBoolean());
            pool.drain();
        }
        return total;
    }

    private EventSink.Prepared prepare(long index, Watcher watcher, Intake intake, RunTotals total) {
        RunTotals part = new RunTotals(generator.run().weightNames().size());
        part.add(generator.make(index, watcher, piece -> {
            part.addEvents(piece);
            intake.add(piece);
        }));
        EventSink.Prepared prepared = intake.end();
        return () -> {
            prepared.append();
            total.add(part);
        };
    }
}
