package org.laddermc.cli.command;

import org.laddermc.histo.Merger;
import org.laddermc.io.InputException;
import picocli.CommandLine.Option;

/** The options that say how several runs are joined. */
final class MergeOptions {
    @Option(
            names = "--add",
            description =
                    "The runs are different processes, such as W+ and W-, or windows that do not overlap: add them.")
    private boolean add;

    @Option(names = "--force", description = "Average the runs although their set-ups or cross sections differ.")
    private boolean force;

    Merger.Mode mode() {
        if (add && force) {
            throw new InputException("--add sums the runs and --force averages them; give only one");
        }
        return add ? Merger.Mode.ADD : force ? Merger.Mode.FORCED : Merger.Mode.SAME_SAMPLE;
    }
}
