package org.laddermc.run.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.event.EventSink;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.laddermc.gen.process.Watcher;
import org.laddermc.run.outputs.OutputPlan;

class EventRunTest {
    private static final List<String> NAMES = List.of("z.lhe.gz", "z.hepmc", "z.yoda");

    private static EventSink open(Generator generator, Path folder) {
        List<Path> files = NAMES.stream().map(folder::resolve).toList();
        return OutputPlan.of(generator.card(), files, null, false).open(generator.run(), warning -> {});
    }

    @Test
    void batchesInPiecesGiveTheBytesOfWholeOnes(@TempDir Path pieces, @TempDir Path whole) {
        Generator generator = Generator.of(
                Card.of("z").with("events", 2033).with("unweighted", false).with("variations.scales", true));
        try (EventSink sink = open(generator, pieces)) {
            RunTotals totals = new EventRun(generator).into(sink, 2, () -> false, Watcher.NONE);
            assertThat(totals.events()).isEqualTo(2033);
            sink.finish(generator.crossSection());
        }
        try (EventSink sink = open(generator, whole)) {
            sink.prepare(List.of()).append();
            Stream.of(0, 1, 2)
                    .forEach(index ->
                            sink.prepare(generator.batch(index).events()).append());
            sink.finish(generator.crossSection());
        }
        NAMES.forEach(name -> assertThat(pieces.resolve(name)).hasSameBinaryContentAs(whole.resolve(name)));
    }
}
