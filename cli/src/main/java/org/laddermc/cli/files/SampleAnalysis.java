package org.laddermc.cli.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.AnalysisRun;
import org.laddermc.analysis.projection.BeamParticles;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.cli.run.OrderedPool;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Merger;
import org.laddermc.io.InputException;

/**
 * Runs analyses on event files. Each file is normalised to its own cross section and the files are then merged, so they
 * may differ in size and in the unit of their weights. Only the weights that they all have are kept.
 */
public final class SampleAnalysis {
    /** A batch ends at this many particles. It must not depend on the number of threads. */
    private static final int BATCH_PARTICLES = 10_000;

    private final List<Supplier<Analysis>> analyses;
    private final int threads;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private final List<String> damage = new ArrayList<>();

    /** Prepares one run; {@code warnings} takes each caution once. */
    public SampleAnalysis(List<Supplier<Analysis>> analyses, int threads, Consumer<String> warnings) {
        this.analyses = analyses;
        this.threads = threads;
        this.warnings = warnings;
    }

    /** Returns the message of each file that broke off after some whole events, which were analysed. */
    public List<String> damage() {
        return List.copyOf(damage);
    }

    /** Returns the histograms of all the files. */
    public HistogramSet analyse(List<Path> files, Merger.Mode mode) {
        Map<Path, EventSource> kept = new HashMap<>();
        try {
            List<String> weights = commonWeights(files, kept);
            if (files.size() == 1) {
                return analyse(files.get(0), kept, weights);
            }
            Merger merger = new Merger(mode);
            files.forEach(file -> merger.add(file.toString(), analyse(file, kept, weights)));
            return merger.result();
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
            lists.add(source.run().weightNames());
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

    private HistogramSet analyse(Path file, Map<Path, EventSource> kept, List<String> weights) {
        EventSource open = kept.remove(file);
        try (EventSource source = open != null ? open : EventFiles.open(file);
                OrderedPool pool = new OrderedPool(threads)) {
            Event event = source.next();
            if (event == null) {
                throw new InputException(file + ": holds no events");
            }
            AnalysisRun run = new AnalysisRun(analyses, withBeams(source.run(), event), weights);
            run.cautions().forEach(this::warn);
            int damaged = damage.size();
            while (event != null) {
                List<Event> batch = new ArrayList<>();
                for (int size = 0; event != null && size < BATCH_PARTICLES; event = next(source)) {
                    batch.add(event);
                    size += 1 + (event.hardProcess().isEmpty() ? event.particles() : event.hardProcess()).size();
                }
                pool.submit(() -> run.prepare(batch));
            }
            pool.drain();
            HistogramSet set = run.finish(source.crossSection());
            run.unfilled().forEach(line -> warn(file + ": " + line));
            return damage.size() > damaged
                    ? cautioned(set, "only the events before this were analysed: " + damage.get(damaged))
                    : set;
        }
    }

    private @Nullable Event next(EventSource source) {
        try {
            return source.next();
        } catch (InputException failure) {
            damage.add(String.valueOf(failure.getMessage()));
            return null;
        }
    }

    /** HepMC files give their beams only in their events. */
    private static RunInfo withBeams(RunInfo run, Event first) {
        List<Particle> found = new EventView(first).get(new BeamParticles());
        if (run.beams() != null || found.isEmpty()) {
            return run;
        }
        Beams beams = new Beams(
                found.get(0).id(),
                found.get(1).id(),
                found.get(0).momentum().e(),
                found.get(1).momentum().e());
        return new RunInfo(
                beams, run.crossSection(), run.weightNames(), run.pdfId(), run.tools(), run.card(), run.lesHouches());
    }

    private static HistogramSet cautioned(HistogramSet set, String caution) {
        HistogramSet.Builder copy =
                HistogramSet.builder(set.weightNames()).totals(set.totals().orElseThrow());
        set.items().forEach(copy::add);
        set.annotations().forEach(copy::annotate);
        return copy.annotate(HistogramSet.WARNING, (set.annotation(HistogramSet.WARNING) + "\n" + caution).strip())
                .build();
    }

    private void warn(String caution) {
        if (warned.add(caution)) {
            warnings.accept(caution);
        }
    }
}
