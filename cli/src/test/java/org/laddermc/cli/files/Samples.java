package org.laddermc.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.laddermc.run.outputs.EventFiles;

/** A whole sample in memory. */
record Samples(RunInfo run, List<Event> events, CrossSection crossSection) {
    static final Samples Z = generated(Card.of("z").with("variations.scales", true));
    static final Samples DIS = generated(Card.of("dis-cc").with("unweighted", false));

    static Samples read(Path file) {
        try (EventSource source = EventFiles.open(file)) {
            List<Event> events = new ArrayList<>();
            for (Event event = source.next(); event != null; event = source.next()) {
                events.add(event);
            }
            return new Samples(source.run(), events, source.crossSection());
        }
    }

    static List<Double> weights(Event event) {
        return IntStream.range(0, event.weightCount()).mapToObj(event::weight).toList();
    }

    Path write(Path file) {
        try (EventSink sink = EventFiles.create(file, run)) {
            sink.prepare(events.subList(0, 7)).append();
            sink.prepare(events.subList(7, events.size())).append();
            sink.finish(crossSection);
        }
        return file;
    }

    private static Samples generated(Card card) {
        Generator generator = Generator.of(card.with("events", 200).with("precision", 0.05), 1);
        return new Samples(generator.run(), generator.events().toList(), generator.crossSection());
    }
}
