package org.laddermc.benchmarks;

import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH cases that have a peer. */
final class Cases {
    private Cases() {}

    /** Measures the nanoseconds of a PDF case. */
    static DoubleSupplier pdfCall(String name, String set) {
        return () -> run("PdfBenchmark." + name, "set", set).getPrimaryResult().getScore();
    }

    /** Measures the megabytes per CPU second of a HepMC3 case. */
    static DoubleSupplier hepmcSpeed(String name) {
        return () -> {
            RunResult result = run("EventFileBenchmark." + name, "ending", ".hepmc");
            return counter(result, "megabytes") / counter(result, "cpu");
        };
    }

    private static double counter(RunResult result, String name) {
        return Objects.requireNonNull(result.getSecondaryResults().get(name)).getScore();
    }

    private static RunResult run(String name, String parameter, String value) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(name)
                            .param(parameter, value)
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle();
        } catch (RunnerException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
