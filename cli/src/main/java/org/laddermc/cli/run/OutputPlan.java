package org.laddermc.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.Analyses;
import org.laddermc.cli.files.AnalysisSinks;
import org.laddermc.cli.files.EventFiles;
import org.laddermc.cli.files.HistogramOutputs;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.gen.card.Settings;
import org.laddermc.histo.internal.HistogramFormats;
import org.laddermc.io.InputException;

/**
 * What a run is to write.
 *
 * @param files event and histogram files; a ROOT file holds events unless it ends in {@code .histos.root}
 * @param analyses the names or files of the analyses that fill the histograms
 * @param plots the folder for a page of plots
 */
public record OutputPlan(
        List<Path> files, List<String> analyses, @Nullable Path plots) {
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
                throw Settings.ANALYSES.error(String.valueOf(e.getMessage()));
            }
        }
        return this;
    }

    /** Starts every output. */
    public EventSink open(RunInfo run, Consumer<String> warnings) {
        List<Supplier<EventSink>> openers = new ArrayList<>();
        eventFiles().forEach(file -> openers.add(() -> EventFiles.create(file, run)));
        if (analysesEvents()) {
            openers.add(
                    () -> AnalysisSinks.create(analyses, new HistogramOutputs(histogramFiles(), plots), run, warnings));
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
}
