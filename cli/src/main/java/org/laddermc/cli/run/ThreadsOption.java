package org.laddermc.cli.run;

import org.laddermc.io.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option, as a mixin. */
public final class ThreadsOption {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "The number of threads (default: one for each core). The result does not depend on it.")
    private int count = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    /** Returns the number of threads to use. */
    public int count() {
        if (count < 1 || count > MOST) {
            throw new InputException("--threads: expected a whole number from 1 to " + MOST + ", but found " + count);
        }
        return count;
    }
}
