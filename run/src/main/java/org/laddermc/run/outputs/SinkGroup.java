package org.laddermc.run.outputs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSink.Prepared;
import org.laddermc.event.files.Intake;
import org.laddermc.event.weights.CrossSections;

/** Several sinks that take the same events. */
final class SinkGroup implements EventSink {
    private final List<EventSink> sinks = new ArrayList<>();

    /** Opens the sinks in turn; if one fails, those before it are discarded. */
    SinkGroup(List<Supplier<EventSink>> openers) {
        try {
            openers.forEach(opener -> sinks.add(opener.get()));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public Prepared prepare(List<Event> batch) {
        return intake().whole(batch);
    }

    @Override
    public Intake intake() {
        List<Intake> intakes = sinks.stream().map(EventSink::intake).toList();
        return new Intake() {
            @Override
            public void add(List<Event> piece) {
                intakes.forEach(intake -> intake.add(piece));
            }

            @Override
            public Prepared end() {
                List<Prepared> parts = intakes.stream().map(Intake::end).toList();
                return () -> parts.forEach(Prepared::append);
            }
        };
    }

    @Override
    public void finish(CrossSection crossSection) {
        sinks.forEach(sink -> sink.finish(crossSection));
    }

    @Override
    public void finish(CrossSections crossSections) {
        sinks.forEach(sink -> sink.finish(crossSections));
    }

    @Override
    public void close() {
        closeFrom(0);
    }

    private void closeFrom(int index) {
        if (index < sinks.size()) {
            try {
                sinks.get(index).close();
            } finally {
                closeFrom(index + 1);
            }
        }
    }
}
