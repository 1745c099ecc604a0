package org.laddermc.cli.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.gen.Batch;
import org.laddermc.gen.Generator;
import org.laddermc.gen.internal.card.Settings;

/** Sends the events of a shard to a sink. Workers generate, format, compress and analyse; the caller only appends. */
public final class EventRun {
    private final Generator generator;
    private final long start;
    private final long end;

    /** Selects a shard of a generator's events. */
    public EventRun(Generator generator, Shard shard) {
        this.generator = generator;
        long events = generator.card().get(Settings.EVENTS);
        start = shard.start(events);
        end = shard.end(events);
    }

    /** Returns the number of events in the shard. */
    public long size() {
        return end - start;
    }

    /**
     * Makes the events, and leaves the sink to be finished.
     *
     * @param stop is asked after each batch whether to end early; the batches in hand are then still appended
     * @param progress is told the number of events so far
     */
    public Tally into(EventSink sink, int threads, BooleanSupplier stop, LongConsumer progress) {
        Tally total = new Tally(generator.run().weightNames().size());
        try (OrderedPool pool = new OrderedPool(threads)) {
            long next = start / Generator.BATCH_SIZE;
            do {
                long index = next++;
                pool.submit(() -> prepare(index, sink, total, progress));
            } while (next * Generator.BATCH_SIZE < end && !stop.getAsBoolean());
            pool.drain();
        }
        return total;
    }

    /** A batch that two shards share is made by both; its trials count for the one that has its first event. */
    private EventSink.Prepared prepare(long index, EventSink sink, Tally total, LongConsumer progress) {
        Batch batch = generator.batch(index);
        long first = index * Generator.BATCH_SIZE;
        List<Event> events = batch.events().subList((int) Math.max(0, start - first), (int)
                Math.min(batch.events().size(), end - first));
        Tally part = new Tally(generator.run().weightNames().size());
        part.addEvents(events);
        if (first >= start) {
            part.addTrials(batch);
        }
        EventSink.Prepared prepared = sink.prepare(events);
        return () -> {
            prepared.append();
            total.add(part);
            progress.accept(total.events());
        };
    }
}
