package org.laddermc.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.laddermc.io.InputException;

/** A temporary folder in which commands are run and timed. */
final class Workshop implements AutoCloseable {
    private final Path folder;

    Workshop() throws IOException {
        folder = Files.createTempDirectory("laddermc-benchmark");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Returns a command that runs on one core, with all its threads. */
    static List<String> onOneCore(List<String> command) {
        return join(List.of("taskset", "--cpu-list", "0"), command);
    }

    static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Runs a command and returns its wall time in seconds. */
    double seconds(List<String> command) {
        Path errors = file("errors.txt");
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(file("output.txt").toFile())
                    .redirectError(errors.toFile());
            long start = System.nanoTime();
            if (builder.start().waitFor() != 0) {
                throw new InputException(String.join(" ", command) + " failed:\n" + Files.readString(errors));
            }
            return (System.nanoTime() - start) / 1e9;
        } catch (IOException failure) {
            throw new InputException("cannot run " + command.get(0) + ": " + failure.getMessage(), failure);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        }
    }

    /** Runs a command and returns the words that it printed. */
    List<String> words(List<String> command) throws IOException {
        seconds(command);
        return List.of(Files.readString(file("output.txt")).strip().split("\\s+", -1));
    }

    /** Deletes a file, so that the next run does not pay for replacing it. */
    void delete(String name) {
        try {
            Files.deleteIfExists(file(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
