package org.laddermc.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.EventSink;
import org.laddermc.gen.Generator;
import org.laddermc.gen.card.Shard;
import org.laddermc.gen.process.Watcher;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.engine.EventRun;
import org.laddermc.run.engine.RunTotals;
import org.laddermc.run.outputs.OutputPlan;
import org.laddermc.run.outputs.ShardFiles;

/** The executors' side of a run. It is broadcast, so the tasks of one executor share one generator. */
final class Job implements Serializable {
    private static final long serialVersionUID = 1;

    private final String card;
    private final List<String> analyses;
    private final List<String> eventFiles;
    private final boolean histograms;
    private final int shards;
    private final SharedFolder folder;
    private transient @Nullable Generator generator;

    Job(ShippedFiles shipped, OutputPlan plan, int shards, SharedFolder folder) {
        card = shipped.card().toYaml();
        analyses = shipped.analyses();
        eventFiles = plan.eventFiles().stream().map(Path::toString).toList();
        histograms = plan.analysesEvents();
        this.shards = shards;
        this.folder = folder;
    }

    /** Returns where in the shared folder a shard leaves its histograms for the driver. */
    static Path histogramsOf(Shard shard) {
        return SharedFolder.WORK.resolve(ShardFiles.name(shard, Path.of("histograms.aida.gz")));
    }

    /** Makes one shard on the executor's own disk, and then moves its files to the shared folder. */
    RunTotals run(int index) throws IOException {
        folder.requireVisible();
        Shard shard = new Shard(index, shards);
        try (Scratch scratch = new Scratch(Path.of(SparkFiles.getRootDirectory()))) {
            Map<Path, Path> names = new LinkedHashMap<>();
            eventFiles.forEach(file -> names.put(scratch.file(Path.of(file)), ShardFiles.name(shard, Path.of(file))));
            if (histograms) {
                names.put(scratch.file(histogramsOf(shard).getFileName()), histogramsOf(shard));
            }
            OutputPlan plan = new OutputPlan(
                    List.copyOf(names.keySet()),
                    analyses,
                    OutputPlan.histogramsOf(generator().card()),
                    null);
            RunTotals totals = generate(shard, plan);
            for (Map.Entry<Path, Path> file : names.entrySet()) {
                folder.put(file.getKey(), file.getValue());
            }
            return totals;
        }
    }

    private RunTotals generate(Shard shard, OutputPlan plan) {
        Generator shared = generator().shard(shard);
        EventRun run = new EventRun(shared);
        // The driver gives the warnings, once.
        try (EventSink sink = plan.open(shared.run(), warning -> {})) {
            RunTotals totals = run.into(sink, 1, TaskContext.get()::isInterrupted, Watcher.NONE);
            if (totals.events() < run.size()) {
                throw new TaskKilledException();
            }
            sink.finish(shared.crossSection());
            return totals;
        }
    }

    private synchronized Generator generator() {
        if (generator == null) {
            generator = CardInput.parse(card, "the job's card").use(parsed -> Generator.of(parsed, 1));
        }
        return generator;
    }
}
