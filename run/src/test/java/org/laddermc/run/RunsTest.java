package org.laddermc.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.gen.Card;
import org.laddermc.gen.FixedOrder;
import org.laddermc.gen.SettingException;
import org.laddermc.run.outputs.EventFiles;

class RunsTest {
    @TempDir
    Path folder;

    private static List<Event> events(Path file) {
        try (EventSource source = EventFiles.open(file)) {
            return Stream.generate(source::next).takeWhile(Objects::nonNull).toList();
        }
    }

    @Test
    void oneCallWritesACardsOutputs() throws IOException {
        Path lhe = folder.resolve("w.lhe.gz");
        Path yoda = folder.resolve("w.yoda");
        Path yaml = Files.writeString(
                folder.resolve("w.yaml"),
                "process: w\nevents: 1500\nladder: {damping: 2}\noutputs: ['" + lhe + "', '" + yoda + "']\n");
        Runs.Result result = Runs.write(Runs.read(yaml));
        assertThat(result.files()).containsExactly(lhe, yoda);
        assertThat(result.warnings()).singleElement().asString().startsWith("ladder.damping has no effect");
        assertThat(result.crossSection().value())
                .isCloseTo(FixedOrder.of(Card.of("w")).nlo(), withinPercentage(1));
        assertThat(events(lhe)).hasSize(1500);
        assertThat(yoda).content().contains("/MC_W/");
    }

    @Test
    void aMistakeLeavesOlderFilesAlone() throws IOException {
        Path old = Files.writeString(folder.resolve("z.lhe"), "older");
        assertThatThrownBy(() ->
                        Runs.write(Card.of("z").with("outputs", List.of(old)).with("pdf", "none")))
                .isInstanceOf(SettingException.class);
        assertThat(old).hasContent("older");
        assertThatThrownBy(() -> Runs.write(Card.of("z"))).hasMessage("outputs: the card names nothing to write");
    }

    /** {@link MuonPairs} is known only from this module's list of services. */
    @Test
    void aProcessFromOutsideGetsSettingsCutsAndOutputs() {
        Path file = folder.resolve("pairs.hepmc");
        Card card = Card.of("pairs")
                .with("pairs.alpha", 0.01)
                .with("cuts.lepton-abs-eta", 1)
                .with("events", 2000)
                .with("outputs", List.of(file));
        CrossSection found = Runs.write(card).crossSection();
        double cos = Math.tanh(1);
        assertThat(found.value())
                .isCloseTo(FixedOrder.of(card).lo() * (3 * cos + cos * cos * cos) / 4, within(4 * found.error()));
        assertThat(FixedOrder.of(card).lo()).isCloseTo(181.2, within(0.1));
        assertThat(events(file)).hasSize(2000);
        assertThat(card.toYaml())
                .contains("beams: [e-, e+]", "pairs:\n  alpha: 0.01\n")
                .doesNotContain("\nmass:", "\nq2:");
        assertThatThrownBy(() -> Card.of("z").with("pairs.alpha", 0.01).checked())
                .hasMessage("pairs.alpha: applies only to annihilation processes");
    }
}
