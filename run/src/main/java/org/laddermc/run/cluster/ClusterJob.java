package org.laddermc.run.cluster;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Shard;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.outputs.OutputPlan;

/**
 * A whole run that has been checked, and that a cluster is to make in shards.
 *
 * @param yaml the resolved card
 * @param files the names of the outputs
 * @param folder the path or URI of the folder for them
 */
public record ClusterJob(String yaml, List<String> files, List<String> analyses, String folder, int shards)
        implements Serializable {
    /** Returns the job for a card's outputs, or for {@code files} if there are any. A cluster makes no plots. */
    public static ClusterJob of(Card card, List<Path> files, String folder, int shards) {
        if (!Shard.of(card.values()).isWhole()) {
            throw Settings.SHARD.error("spark makes the whole run, in shards of its own; leave this setting out");
        }
        OutputPlan asked = OutputPlan.of(card, files, null, false);
        requirePlainNames(asked.files());
        List<String> names = asked.files().stream().map(Path::toString).toList();
        ClusterJob job = new ClusterJob(card.toYaml(), names, List.copyOf(asked.analyses()), folder, shards);
        job.plan().checked();
        return job;
    }

    /** Returns the card. */
    public Card card() {
        return CardInput.parse(yaml, "the job's card").card();
    }

    /** Returns what is to be written. */
    public OutputPlan plan() {
        return new OutputPlan(files.stream().map(Path::of).toList(), analyses, OutputPlan.histogramsOf(card()), null);
    }

    private static void requirePlainNames(List<Path> files) {
        for (Path file : files) {
            if (file.getParent() != null || FileNames.isPipe(file) || files.indexOf(file) != files.lastIndexOf(file)) {
                throw new InputException(
                        file + ": the outputs go into --dir, so give each a name of its own, without a folder");
            }
        }
    }
}
