package org.laddermc.benchmarks;

import org.laddermc.gen.Batch;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Events per second, with no output. */
public class GeneratorBenchmark extends Case {
    @Param({"z", "h", "dis-nc"})
    String process = "";

    @Param({"true", "false"})
    boolean unweighted;

    @Param("builtin")
    String set = "";

    private Generator generator;
    private long batch;

    @Setup
    public void start() {
        generator = Generator.of(
                Card.of(process).with("pdf", set).with("unweighted", unweighted).with("events", 1e12));
    }

    @Benchmark
    @OperationsPerInvocation(Generator.BATCH_SIZE)
    public Batch events() {
        return generator.batch(batch++);
    }
}
