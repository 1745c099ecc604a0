package org.laddermc.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.run.engine.OrderedPool;
import org.laddermc.run.outputs.EventFiles;

/**
 * The outcome of copying a sample into another file.
 *
 * @param cautions what makes the numbers of either file doubtful
 * @param damage why the input could not be read to its end, if its whole events were salvaged
 */
public record EventConversion(
        long events, List<String> cautions, @Nullable InputException damage) {
    static final String LOST_IN_ROOT =
            "the variations have cross sections of their own, which a ROOT file does not keep";

    /** A batch ends at about this many bytes of text, so that memory does not depend on the size of the events. */
    private static final int BATCH_BYTES = 1 << 20;

    /** One thread reads, and that keeps no more than this many busy. */
    static final int MAX_THREADS = 4;

    /**
     * Copies the events of {@code source}, which reads {@code in}.
     *
     * @param salvage whether the whole events of a damaged file are written; if not, damage is thrown and nothing is
     */
    public static EventConversion run(EventSource source, Path in, Path out, int threads, boolean salvage) {
        RunInfo run = source.run();
        if (isLesHouches(out) && run.lesHouches() == null && !FileNames.isPipe(in)) {
            run = LesHouchesSurvey.of(in, salvage);
        }
        try (EventSink sink = EventFiles.create(out, run);
                OrderedPool pool = new OrderedPool(Math.min(threads, MAX_THREADS))) {
            SampleReader reader = new SampleReader(source, salvage);
            copy(reader::next, sink, pool);
            InputException damage = reader.damage();
            if (damage != null && !salvage) {
                throw damage;
            }
            pool.drain();
            CrossSections crossSections = reader.crossSections();
            sink.finish(crossSections);
            List<String> cautions = new ArrayList<>(reader.cautions());
            if (crossSections.own() && FileNames.ending(out).equals(".root")) {
                cautions.add(LOST_IN_ROOT);
            }
            return new EventConversion(reader.totals().nominal().count(), cautions, damage);
        }
    }

    static boolean isLesHouches(Path out) {
        return EventFiles.writer(out)
                .filter(format -> format.endings().contains(".lhe"))
                .isPresent();
    }

    /** Hands all the events to a sink; the pool is left to be drained. */
    static void copy(Supplier<@Nullable Event> source, EventSink sink, OrderedPool pool) {
        for (boolean more = true; more; ) {
            List<Event> batch = new ArrayList<>();
            more = fill(batch, source);
            if (!batch.isEmpty()) {
                pool.submit(() -> sink.prepare(batch));
            }
            if (batch.size() == 1) {
                pool.drain(); // An event that fills a batch is too large to have several in flight.
            }
        }
    }

    /** Returns whether more events may follow. An event group stays in one batch. */
    private static boolean fill(List<Event> batch, Supplier<@Nullable Event> source) {
        for (long bytes = 0;
                bytes < BATCH_BYTES || !batch.get(batch.size() - 1).subevent().ends(); ) {
            Event event = source.get();
            if (event == null) {
                return false;
            }
            batch.add(event);
            LesHouchesNotes notes = event.notes();
            int particles = notes == null ? event.particles().size() : event.hardProcessSize();
            bytes += 200 + 120L * particles + 60L * event.weightCount();
            bytes += notes == null
                    ? 0
                    : notes.trailer().length() + notes.attributes().length();
        }
        return true;
    }
}
