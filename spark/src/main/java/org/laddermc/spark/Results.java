package org.laddermc.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.laddermc.gen.Generator;
import org.laddermc.gen.card.Shard;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Merger;
import org.laddermc.io.OutputFile;
import org.laddermc.run.engine.RunSummary;
import org.laddermc.run.engine.RunTotals;
import org.laddermc.run.engine.Summary;
import org.laddermc.run.outputs.OutputPlan;
import org.laddermc.run.outputs.ShardFiles;

/** Joins what the shards made. The manifest comes last, so a folder that has one is complete. */
record Results(Generator generator, OutputPlan plan, SharedFolder folder, Scratch scratch) {
    private static final Path MANIFEST = Path.of("manifest.json");

    /** Adds the shards' histograms one at a time and in order, so the sums do not depend on the cluster. */
    void mergeHistograms(int shards, Consumer<String> warn) throws IOException {
        if (!plan.analysesEvents()) {
            return;
        }
        Merger merger = new Merger(Merger.Mode.SAME_SAMPLE);
        Path copy = scratch.file(Path.of("shard"));
        for (int index = 1; index <= shards; index++) {
            Shard shard = new Shard(index, shards);
            folder.get(Job.histogramsOf(shard), copy);
            merger.add("shard " + shard, HistogramFiles.read(copy));
        }
        HistogramSet merged = merger.result();
        merged.annotation(HistogramSet.WARNING).lines().forEach(warn);
        for (Path name : plan.histogramFiles()) {
            HistogramFiles.write(scratch.file(name), merged);
            folder.put(scratch.file(name), name);
        }
    }

    /** Writes and returns the summary of the whole run, with a list of the shards. */
    Summary writeManifest(List<RunTotals> parts, double seconds) throws IOException {
        RunTotals total = new RunTotals(generator.run().weightNames().size());
        List<Map<String, Object>> shards = new ArrayList<>();
        for (RunTotals totals : parts) {
            total.add(totals);
            shards.add(entry(new Shard(shards.size() + 1, parts.size()), totals));
        }
        Summary summary = RunSummary.of(generator, total, seconds);
        summary.put(
                "histograms", plan.histogramFiles().stream().map(Path::toString).toList());
        summary.put("shards", shards);
        summary.line("wrote", shards.size() + " shards, listed in " + folder + "/" + MANIFEST);
        OutputFile.writeText(scratch.file(MANIFEST), summary.json());
        folder.put(scratch.file(MANIFEST), MANIFEST);
        return summary;
    }

    private Map<String, Object> entry(Shard shard, RunTotals totals) throws IOException {
        Map<String, Long> sizes = new LinkedHashMap<>();
        for (Path file : plan.eventFiles()) {
            sizes.put(ShardFiles.name(shard, file).toString(), folder.size(ShardFiles.name(shard, file)));
        }
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("shard", shard.toString());
        entry.put("events", totals.events());
        entry.put("file_bytes", sizes);
        return entry;
    }
}
