package org.laddermc.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.CrossSection;
import org.laddermc.event.EventSink;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.laddermc.gen.SettingException;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Watcher;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.engine.EventRun;
import org.laddermc.run.outputs.Destinations;
import org.laddermc.run.outputs.OutputPlan;

/**
 * Does what {@code laddermc generate} does: makes a card's events on all cores, and writes its outputs and plots.
 *
 * <pre>{@code
 * Runs.write(Card.of("z").with("outputs", List.of("z.lhe.gz", "z.yoda")));
 * }</pre>
 *
 * <p>A mistake in the card or a file that cannot be written throws {@link org.laddermc.io.InputException}, and
 * leaves older files alone.
 */
public final class Runs {
    private Runs() {}

    /**
     * What a run made.
     *
     * @param crossSection the cross section after cuts
     * @param files the event and histogram files
     * @param warnings what the user should know, a sentence each
     */
    public record Result(CrossSection crossSection, List<Path> files, List<String> warnings) {}

    /** Reads a YAML card. */
    public static Card read(Path card) {
        return CardInput.read(card).card();
    }

    /** Makes the events of a card, and writes the {@code outputs} and {@code plots} that it names. */
    public static Result write(Card card) {
        OutputPlan plan = OutputPlan.of(card.checked(), List.of(), null, false).checked();
        if (plan.files().isEmpty() && plan.plots() == null) {
            throw new SettingException(Settings.OUTPUTS.key(), "the card names nothing to write");
        }
        Destinations.check(plan.files(), List.of());
        if (plan.plots() != null) {
            Destinations.checkFolder(plan.plots());
        }
        int threads = Runtime.getRuntime().availableProcessors();
        Generator generator = Generator.of(card, threads);
        List<String> warnings = new ArrayList<>(generator.warnings());
        try (EventSink sink = plan.open(generator.run(), warnings::add)) {
            new EventRun(generator).into(sink, threads, () -> false, Watcher.NONE);
            sink.finish(generator.crossSection());
        }
        return new Result(generator.crossSection(), plan.files(), List.copyOf(warnings));
    }
}
