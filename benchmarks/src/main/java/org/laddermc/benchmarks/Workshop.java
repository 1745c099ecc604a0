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
    /** Linux reports CPU time in hundredths of a second. */
    private static final double TICK = 0.01;

    private final Path folder;

    /** What a command took: on the clock, and on the processor for all its threads, the system's share included. */
    record Seconds(double wall, double cpu) {}

    Workshop() throws IOException {
        folder = Files.createTempDirectory("laddermc-benchmark");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Returns a command that runs on one core, with all its threads. */
    static List<String> onOneCore(List<String> command) {
        return onCores(1, command);
    }

    /** Returns a command that runs on one core, in a folder of its own. */
    static List<String> onOneCoreIn(Path folder, Path program, String... arguments) {
        return onOneCore(join(List.of("env", "--chdir=" + folder, program.toString()), List.of(arguments)));
    }

    static List<String> onCores(int cores, List<String> command) {
        return join(List.of("taskset", "--cpu-list", "0-" + (cores - 1)), command);
    }

    static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Runs a command to its end. */
    Seconds run(List<String> command) {
        Path errors = file("errors.txt");
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(file("output.txt").toFile())
                    .redirectError(errors.toFile());
            double before = childrensCpu();
            long start = System.nanoTime();
            if (builder.start().waitFor() != 0) {
                throw new InputException(String.join(" ", command) + " failed:\n" + Files.readString(errors));
            }
            return new Seconds((System.nanoTime() - start) / 1e9, childrensCpu() - before);
        } catch (IOException failure) {
            throw new InputException("cannot run " + command.get(0) + ": " + failure.getMessage(), failure);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        }
    }

    /** Returns the CPU seconds of the commands that have ended: the fields cutime and cstime of proc(5). */
    private static double childrensCpu() throws IOException {
        String status = Files.readString(Path.of("/proc/self/stat"));
        String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
        return TICK * (Long.parseLong(fields[13]) + Long.parseLong(fields[14]));
    }

    /** Runs a command and returns the words that it printed. */
    List<String> words(List<String> command) {
        run(command);
        return List.of(output().strip().split("\\s+", -1));
    }

    /** Returns what the last command printed. */
    String output() {
        try {
            return Files.readString(file("output.txt"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * Writes a file and deletes it. A virtual machine takes several times as long to fill memory that has lain idle, so
     * without this the first of two runs that write files would be the slower.
     */
    void freeMemory(long bytes) {
        run(List.of("dd", "if=/dev/zero", "of=zeros", "bs=1M", "count=" + (bytes >> 20)));
        delete("zeros");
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
