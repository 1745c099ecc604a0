package org.laddermc.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import org.laddermc.io.OutputFile;

/** Times a checkout of LadderMC as a user runs it, through the launcher. */
record OwnRuns(Workshop shop, Path checkout, String set) {
    /** The launcher leaves the optimising compiler off up to this many events, so a slope must start above it. */
    static final long SHORT_RUN = 100_000;

    private static final int STARTS = 5;

    /** About the size of an event with whole ladders, in a plain file. */
    private static final long BYTES_PER_EVENT = 1400;

    /** Builds the program, so that no timing pays for that, and leaves a file of events. */
    void prepare(String file) {
        shop.run(command("z", 100_000, "--out", file));
    }

    /** Returns the command for a process' default card. */
    private List<String> command(String process, long count, String... options) {
        String card = process + ".yaml";
        OutputFile.writeText(shop.file(card), "process: " + process + "\npdf: '" + set + "'\n");
        return Workshop.join(List.of(launcher(), "generate", card, "--events=" + count), List.of(options));
    }

    private String launcher() {
        return checkout.resolve("laddermc").toString();
    }

    /** Measures the CPU seconds from the command to a file with one event, on one core, as the mean of a few. */
    DoubleSupplier firstEvent() {
        List<String> command = Workshop.onOneCore(command("z", 1, "--out", "first.lhe"));
        return () -> DoubleStream.generate(() -> run(command).cpu())
                .limit(STARTS)
                .average()
                .orElseThrow();
    }

    /** Measures the wall time of the README's first command. */
    DoubleSupplier readme() {
        String card = checkout.resolve("samples/z-13tev.yaml").toString();
        return () -> shop.run(List.of(launcher(), "generate", card)).wall();
    }

    /** Measures events per CPU second on one core. An event file, if there is one, is the last option. */
    DoubleSupplier rate(String process, long events, String... options) {
        return slope(
                events,
                count -> run(Workshop.onOneCore(command(process, count, options)))
                        .cpu());
    }

    /** Measures Z events per second of wall time, on as many cores as threads. */
    DoubleSupplier wallRate(int threads, long events, String file) {
        return slope(events, count -> {
            shop.freeMemory(BYTES_PER_EVENT * count);
            List<String> command = command("z", count, "--threads=" + threads, "--out", file);
            return run(Workshop.onCores(threads, command)).wall();
        });
    }

    /** A long run's rate comes from the time of a whole run less that of a run a fifth its size. */
    private static DoubleSupplier slope(long events, LongToDoubleFunction seconds) {
        long few = Math.max(events / 5, SHORT_RUN + 1);
        return () -> (events - few) / (seconds.applyAsDouble(events) - seconds.applyAsDouble(few));
    }

    private Workshop.Seconds run(List<String> command) {
        Workshop.Seconds seconds = shop.run(command);
        shop.delete(command.get(command.size() - 1));
        return seconds;
    }
}
