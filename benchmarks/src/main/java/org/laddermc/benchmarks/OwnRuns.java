package org.laddermc.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.laddermc.io.OutputFile;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times LadderMC as a user runs it, through the launcher.
 *
 * @param events the size of a timed run
 * @param repeats how many runs a median is taken of
 */
record OwnRuns(Workshop shop, Path checkout, String set, long events, int repeats) {
    /** Returns the command for a process' default card. Its event file, if it has one, is the last argument. */
    List<String> command(String process, long count, List<String> options) {
        String card = process + ".yaml";
        OutputFile.writeText(shop.file(card), "process: " + process + "\n");
        String launcher = checkout.resolve("laddermc").toString();
        return Workshop.join(List.of(launcher, "generate", card, "--events=" + count, "--set=pdf=" + set), options);
    }

    /** Returns the seconds from the command to a file with one event. */
    double firstEvent(boolean oneCore) {
        return median(() -> whole("z", 1, oneCore, "--out", "first.lhe"));
    }

    /** Returns events per second in a long run: from the time of a whole run less that of a run a fifth its size. */
    double rate(String process, boolean oneCore, String... options) {
        long few = events / 5;
        return median(() ->
                (events - few) / (whole(process, events, oneCore, options) - whole(process, few, oneCore, options)));
    }

    /** Returns the seconds of a whole command. */
    double whole(String process, long count, boolean oneCore, String... options) {
        return seconds(command(process, count, List.of(options)), oneCore);
    }

    private double seconds(List<String> command, boolean oneCore) {
        double seconds = shop.seconds(oneCore ? Workshop.onOneCore(command) : command);
        shop.delete(command.get(command.size() - 1));
        return seconds;
    }

    private double median(DoubleSupplier measurement) {
        double[] values = new double[repeats];
        Arrays.setAll(values, index -> measurement.getAsDouble());
        Arrays.sort(values);
        return values[repeats / 2];
    }

    /** Returns the nanoseconds of a PDF case. */
    double pdfCall(String name) throws RunnerException {
        return jmh("PdfBenchmark." + name, "set", set).getPrimaryResult().getScore();
    }

    /** Returns the MB/s of a HepMC3 case. */
    double hepmcSpeed(String name) throws RunnerException {
        RunResult result = jmh("EventFileBenchmark." + name, "ending", ".hepmc");
        return result.getSecondaryResults().values().iterator().next().getScore();
    }

    private static RunResult jmh(String name, String parameter, String value) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(name)
                        .param(parameter, value)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
    }
}
