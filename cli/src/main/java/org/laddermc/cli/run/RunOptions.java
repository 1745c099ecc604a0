package org.laddermc.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.Analyses;
import org.laddermc.cli.card.CardInput;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Shard;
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
            description = "A file of events (.lhe, .hepmc, .root, .heprep) or histograms (.yoda, .aida, .histos.root),"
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

    /**
     * Returns what is to be written. The card's names get a shard's number, so that shards can share a folder.
     *
     * @param plots the folder for plots, if an option names one
     * @param numbered whether the names of {@code --out} get the number too
     */
    public OutputPlan plan(Card card, @Nullable Path plots, boolean numbered) {
        Shard shard = Shard.of(card.values());
        boolean whole = shard.equals(Shard.WHOLE);
        boolean asGiven = whole || !(files.isEmpty() || numbered);
        List<Path> named = (files.isEmpty()
                        ? card.get(Settings.OUTPUTS).stream().map(Path::of)
                        : files.stream())
                .map(file -> asGiven ? file : ShardFiles.name(shard, file))
                .toList();
        Path folder = plots == null && whole && files.isEmpty()
                ? card.values().find(Settings.PLOTS).map(Path::of).orElse(null)
                : plots;
        OutputPlan plan = new OutputPlan(named, card.get(Settings.ANALYSES), folder);
        return plan.analyses().isEmpty() && plan.analysesEvents()
                ? new OutputPlan(plan.files(), List.of(generalAnalysis(card)), folder)
                : plan;
    }

    /** Returns whether analyses were named here, and not only by the card. */
    public boolean namesAnalyses() {
        return !analyses.isEmpty();
    }

    /** A family of processes may have an analysis of its name: MC_W for w+, MC_DIS for dis-nc. */
    private static String generalAnalysis(Card card) {
        String name =
                "MC_" + card.get(Settings.PROCESS).replaceFirst("[+-].*", "").toUpperCase(Locale.ROOT);
        return Analyses.builtIn().stream().anyMatch(maker -> maker.get().name().equals(name)) ? name : "MC_XS";
    }
}
