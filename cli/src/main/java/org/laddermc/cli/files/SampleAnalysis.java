package org.laddermc.cli.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.AnalysisRun;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.collision.BeamPair;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Merger;
import org.laddermc.io.InputException;
import org.laddermc.run.engine.OrderedPool;
import org.laddermc.run.outputs.EventFiles;

/**
 * Runs analyses on event files. Each run, be it a file or one of several joined in a file, is normalised to its own
 * cross section. The runs are then merged, so they may differ in size and in the unit of their weights. Only the
 * variations that they all have are kept.
 */
public final class SampleAnalysis {
    /** A batch ends at this many particles. It must not depend on the number of threads. */
    private static final int BATCH_PARTICLES = 10_000;

    private final List<Supplier<Analysis>> analyses;
    private final int threads;
    private final boolean salvage;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private final List<String> damage = new ArrayList<>();

    /** Prepares one run; {@code warnings} takes each caution once. With {@code salvage} it reads on past damage. */
    public SampleAnalysis(List<Supplier<Analysis>> analyses, int threads, boolean salvage, Consumer<String> warnings) {
        this.analyses = analyses;
        this.threads = threads;
        this.salvage = salvage;
        this.warnings = warnings;
    }

    /** Returns the message of each file that is damaged, and of which whole events were analysed. */
    public List<String> damage() {
        return List.copyOf(damage);
    }

    /** Returns the histograms of all the files. */
    public HistogramSet analyse(List<Path> files, Merger.Mode mode) {
        Map<Path, EventSource> kept = new HashMap<>();
        try {
            List<String> weights = commonWeights(files, kept);
            Runs runs = new Runs(new Merger(mode), files.size() == 1);
            for (Path file : files) {
                EventSource open = kept.remove(file);
                try (EventSource source = open != null ? open : EventFiles.open(file);
                        OrderedPool pool = new OrderedPool(threads)) {
                    analyse(file, new SampleReader(source, salvage), weights, pool, runs);
                }
            }
            HistogramSet merged = runs.result();
            if (runs.only == null) {
                merged.annotation(HistogramSet.WARNING).lines().forEach(this::warn);
            }
            return merged;
        } finally {
            kept.values().forEach(EventSource::close);
        }
    }

    /** Reads every header first, so that a bad file is met at once. The first file and the pipes stay open. */
    private List<String> commonWeights(List<Path> files, Map<Path, EventSource> kept) {
        List<List<String>> lists = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (!seen.add(file)) {
                throw new InputException(file + ": is given twice");
            }
            EventSource source = EventFiles.open(file);
            lists.add(WeightNames.physical(source.run().weightNames()));
            if (kept.isEmpty() || !Files.isRegularFile(file)) {
                kept.put(file, source);
            } else {
                source.close();
            }
        }
        List<String> common = new ArrayList<>(lists.get(0));
        for (List<String> names : lists) {
            List<String> theirs = new ArrayList<>(names.subList(1, names.size()));
            common.subList(1, common.size()).removeIf(name -> !theirs.remove(name));
        }
        if (lists.stream().anyMatch(names -> names.size() != common.size())) {
            warn("the files have different weights; the nominal one and the " + (common.size() - 1)
                    + " that they share are kept");
        }
        return common;
    }

    private void analyse(Path file, SampleReader reader, List<String> weights, OrderedPool pool, Runs runs) {
        Event event = reader.next();
        if (event == null) {
            throw requireNonNullElse(reader.damage(), new InputException(file + ": holds no events"));
        }
        while (event != null) {
            int part = reader.currentPart();
            AnalysisRun run =
                    new AnalysisRun(analyses, withBeams(reader.part(part).run(), event), weights);
            run.cautions().forEach(this::warn);
            event = feed(run::prepare, event, reader, pool);
            boolean alone = part == 0 && event == null;
            String name = alone ? file.toString() : file + " (run " + (part + 1) + ")";
            List<String> cautions = new ArrayList<>(reader.cautions(part));
            CrossSections crossSections = reader.crossSections(part);
            if (alone
                    && runs.oneFile
                    && crossSections.basis() == CrossSections.Basis.STATED
                    && cautions.contains(SampleCautions.ZERO_SUM)) {
                throw new InputException(name + ": " + SampleCautions.ZERO_SUM);
            }
            cautions.replaceAll(caution -> name + ": " + caution);
            cautions.forEach(this::warn);
            run.unfilled().forEach(line -> warn(name + ": " + line));
            InputException failure = event == null ? reader.damage() : null;
            if (failure != null) {
                damage.add(String.valueOf(failure.getMessage()));
                cautions.add((salvage ? "" : "only the events before this were analysed: ") + failure.getMessage());
            }
            runs.add(name, cautioned(run.finish(crossSections), cautions), alone);
        }
    }

    /** Analyses the events of one run, and returns the first of the next. An event group stays in one batch. */
    static @Nullable Event feed(
            Function<List<Event>, EventSink.Prepared> run, Event first, SampleReader reader, OrderedPool pool) {
        int part = reader.currentPart();
        Event event = first;
        while (event != null && reader.currentPart() == part) {
            List<Event> batch = new ArrayList<>();
            int size = 0;
            for (boolean full = false; !full && event != null && reader.currentPart() == part; event = reader.next()) {
                batch.add(event);
                size += 1 + (event.hardProcess().isEmpty() ? event.particles() : event.hardProcess()).size();
                full = size >= BATCH_PARTICLES && event.subevent().ends();
            }
            pool.submit(() -> run.apply(batch));
        }
        pool.drain();
        return event;
    }

    /** HepMC files give their beams only in their events. */
    static RunInfo withBeams(RunInfo run, Event first) {
        Beams beams = run.beams() != null ? run.beams() : BeamPair.ofRun(first.particles());
        return new RunInfo(
                beams, run.crossSection(), run.weightNames(), run.pdfId(), run.tools(), run.card(), run.lesHouches());
    }

    private static HistogramSet cautioned(HistogramSet set, List<String> cautions) {
        if (cautions.isEmpty()) {
            return set;
        }
        HistogramSet.Builder copy =
                HistogramSet.builder(set.weightNames()).totals(set.totals().orElseThrow());
        set.items().forEach(copy::add);
        set.annotations().forEach(copy::annotate);
        return copy.annotate(
                        HistogramSet.WARNING,
                        (set.annotation(HistogramSet.WARNING) + "\n" + String.join("\n", cautions)).strip())
                .build();
    }

    /** Merges the histograms of the runs; those of the only run stay as they are. */
    private static final class Runs {
        private final Merger merger;
        private final boolean oneFile;
        private @Nullable HistogramSet only;

        Runs(Merger merger, boolean oneFile) {
            this.merger = merger;
            this.oneFile = oneFile;
        }

        void add(String name, HistogramSet set, boolean aloneInItsFile) {
            if (oneFile && aloneInItsFile) {
                only = set;
            } else {
                merger.add(name, set);
            }
        }

        HistogramSet result() {
            return only != null ? only : merger.result();
        }
    }

    private void warn(String caution) {
        if (warned.add(caution)) {
            warnings.accept(caution);
        }
    }
}
