package org.laddermc.cli.run;

import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.Shard;
import org.laddermc.io.InputException;
import picocli.CommandLine.Option;

/** The options of a run on a cluster, as a mixin. */
public final class ClusterOptions {
    private static final long EVENTS_PER_SHARD = 1_000_000;
    private static final int MOST_SHARDS = 100_000;

    @Option(
            names = "--dir",
            paramLabel = "DIR",
            required = true,
            description = "A new folder for the outputs, which every executor can reach: a shared path,"
                    + " or a URI such as hdfs://...")
    private String folder = "";

    @Option(
            names = "--shards",
            paramLabel = "N",
            description = "The number of tasks and event files (default: one for each million events).")
    private @Nullable Integer shards;

    /** Returns the folder for the outputs. */
    public String folder() {
        return folder;
    }

    /** Returns the number of shards for a run of this size. */
    public int shards(long events) {
        int count = shards != null ? shards : (int) Math.min(MOST_SHARDS, 1 + (events - 1) / EVENTS_PER_SHARD);
        if (count < 1 || count > MOST_SHARDS) {
            throw new InputException(
                    "--shards: expected a whole number from 1 to " + MOST_SHARDS + ", but found " + count);
        }
        new Shard(1, count).requireEnough(events);
        return count;
    }
}
