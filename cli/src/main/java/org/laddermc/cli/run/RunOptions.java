package org.laddermc.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.Settings;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.outputs.OutputPlan;
import picocli.CommandLine.Option;

/** The options that choose a run's events and outputs in place of the card, as a mixin. */
public final class RunOptions {
    @Option(names = "--events", paramLabel = "N", description = "The number of events, such as 5000 or 1e6.")
    private @Nullable String events;

    @Option(names = "--seed", paramLabel = "S", description = "The random seed.")
    private @Nullable String seed;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A file of events (.lhe, .hepmc, .root, .heprep) or histograms"
                    + " (.yoda, .aida, .csv, .json, .histos.root),"
                    + " in place of the card's outputs and plots; .gz or .zst compresses. Repeat it for several.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--analysis",
            paramLabel = "NAME",
            split = ",",
            description =
                    "An analysis, or a .java or .jar file of them, in place of the card's. Repeat it for several.")
    private List<String> analyses = new ArrayList<>();

    /** Puts the options that are settings into a card, and returns it. */
    public CardInput applyTo(CardInput input) {
        if (events != null) {
            input.override("--events", Settings.EVENTS.key(), events);
        }
        if (seed != null) {
            input.override("--seed", Settings.SEED.key(), seed);
        }
        if (!analyses.isEmpty()) {
            input.override("--analysis", Settings.ANALYSES.key(), analyses);
        }
        return input;
    }

    /** Returns the files in place of the card's outputs. */
    public List<Path> files() {
        return files;
    }

    /** Returns what is to be written; see {@link OutputPlan#of}. */
    public OutputPlan plan(Card card, @Nullable Path plots, boolean numbered) {
        return OutputPlan.of(card, files, plots, numbered);
    }

    /** Returns whether analyses were named here, and not only by the card. */
    public boolean namesAnalyses() {
        return !analyses.isEmpty();
    }
}
