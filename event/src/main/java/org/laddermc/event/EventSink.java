package org.laddermc.event;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.files.Intake;
import org.laddermc.event.weights.CrossSections;

/**
 * Takes a sample in batches. The costly work happens in {@link #prepare}, on many threads at once; the prepared batches
 * are then appended in the sample's order, so the result does not depend on the number of threads.
 */
public interface EventSink extends AutoCloseable {
    /** A batch that is ready to go into its sink. */
    @FunctionalInterface
    interface Prepared {
        /** Adds the batch to the sink. Calls come one at a time, in the order of the sample. */
        void append();
    }

    /** Formats, compresses or analyses a batch without changing the sink. Safe to call from several threads. */
    Prepared prepare(List<Event> batch);

    /** As {@link #prepare}, for a batch that is still being made. For LadderMC's own modules. */
    default Intake intake() {
        List<Event> batch = new ArrayList<>();
        return new Intake() {
            @Override
            public void add(List<Event> piece) {
                batch.addAll(piece);
            }

            @Override
            public Prepared end() {
                return batch.isEmpty() ? () -> {} : prepare(batch);
            }
        };
    }

    /** Completes the output and gives it its final name. {@code crossSection} is that of the whole sample. */
    void finish(CrossSection crossSection);

    /** As {@link #finish(CrossSection)}, for a sample from a file that may say more of its weights. */
    default void finish(CrossSections crossSections) {
        finish(crossSections.nominal());
    }

    /** Releases the sink. Unless it was finished, its output is discarded and any older file stays as it was. */
    @Override
    void close();
}
