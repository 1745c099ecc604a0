package org.laddermc.run.outputs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.Analyses;
import org.laddermc.analysis.card.Definition;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.gen.Card;
import org.laddermc.gen.SettingException;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Shard;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.io.InputException;

/**
 * What a run is to write.
 *
 * @param files event and histogram files; a ROOT file holds events unless it ends in {@code .histos.root}
 * @param analyses the names or files of the analyses that fill the histograms
 * @param histograms those that the card defines
 * @param plots the folder for a page of plots
 */
public record OutputPlan(
        List<Path> files,
        List<String> analyses,
        List<Definition> histograms,
        @Nullable Path plots) {
    /**
     * Returns what is to be written. The card's names get a shard's number, so that shards can share a folder.
     *
     * @param files those in place of the card's outputs and plots, if there are any
     * @param plots the folder for plots in place of the card's
     * @param numbered whether {@code files} get the number too
     */
    public static OutputPlan of(Card card, List<Path> files, @Nullable Path plots, boolean numbered) {
        Shard shard = Shard.of(card.values());
        boolean whole = shard.isWhole();
        boolean asGiven = whole || !(files.isEmpty() || numbered);
        List<Path> named = (files.isEmpty()
                        ? card.get(Settings.OUTPUTS).stream().map(Path::of)
                        : files.stream())
                .map(file -> asGiven ? file : ShardFiles.name(shard, file))
                .toList();
        Path folder = plots == null && whole && files.isEmpty()
                ? card.values().find(Settings.PLOTS).map(Path::of).orElse(null)
                : plots;
        OutputPlan plan = new OutputPlan(named, card.get(Settings.ANALYSES), histogramsOf(card), folder);
        return plan.analyses().isEmpty() && plan.histograms().isEmpty() && plan.analysesEvents()
                ? new OutputPlan(plan.files(), List.of(generalAnalysis(card)), List.of(), folder)
                : plan;
    }

    /** Returns the histograms that a card defines. */
    public static List<Definition> histogramsOf(Card card) {
        Map<String, Object> given = card.values().find(Settings.HISTOGRAMS).orElse(Map.of());
        return given.isEmpty() ? List.of() : Definition.all(given);
    }

    /** Returns this plan unless it has an unknown format or analysis, so that one shows before any long work. */
    public OutputPlan checked() {
        for (Path file : files) {
            if (!EventFiles.writes(file) && !HistogramFormats.writes(file)) {
                List<String> endings = new ArrayList<>(HistogramFormats.endings());
                endings.removeAll(EventFiles.endings());
                endings.add(HistogramOutputs.ROOT_ENDING);
                throw new InputException(file + ": the name must end in " + String.join(", ", EventFiles.endings())
                        + " for events, or " + String.join(", ", endings) + " for histograms; .gz or .zst may follow"
                        + " all but .root");
            }
        }
        if (analysesEvents()) {
            try {
                Analyses.select(analyses);
            } catch (InputException e) {
                throw new SettingException(Settings.ANALYSES.key(), String.valueOf(e.getMessage()));
            }
        }
        return this;
    }

    /** Starts every output. */
    public EventSink open(RunInfo run, Consumer<String> warnings) {
        List<Supplier<EventSink>> openers = new ArrayList<>();
        eventFiles().forEach(file -> openers.add(() -> EventFiles.create(file, run)));
        if (analysesEvents()) {
            openers.add(() -> AnalysisSinks.create(
                    Analyses.select(analyses, histograms),
                    new HistogramOutputs(histogramFiles(), plots),
                    run,
                    warnings));
        } else if (!histograms.isEmpty()) {
            warnings.accept("histograms: they are not filled without a histogram file or plots");
        }
        return new SinkGroup(openers);
    }

    /** Returns the files for histograms. */
    public List<Path> histogramFiles() {
        return files.stream()
                .filter(file -> !EventFiles.writes(file) && HistogramFormats.writes(file))
                .toList();
    }

    /** Returns the files for events. */
    public List<Path> eventFiles() {
        return files.stream().filter(EventFiles::writes).toList();
    }

    /** Returns whether any output needs the analyses. */
    public boolean analysesEvents() {
        return plots != null || !histogramFiles().isEmpty();
    }

    /** A family of processes may have an analysis of its name: MC_W for w+, MC_DIS for dis-nc, MC_VH for w+h. */
    private static String generalAnalysis(Card card) {
        String family = card.get(Settings.PROCESS)
                .replaceFirst("^h$", "higgs")
                .replaceFirst("^[zw][+-]?h$", "vh")
                .replaceFirst("[+-].*", "");
        String name = "MC_" + family.toUpperCase(Locale.ROOT);
        return Analyses.builtIn().stream().anyMatch(maker -> maker.get().name().equals(name)) ? name : "MC_XS";
    }
}
