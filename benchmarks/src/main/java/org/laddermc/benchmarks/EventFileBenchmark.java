package org.laddermc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSource;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.laddermc.run.outputs.EventFiles;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Writing and reading a file of 20,000 Z events, in MB/s. The warm-up is long, since the process' CPU time counts the
 * compiler's too.
 */
@Warmup(iterations = 8, time = 1)
public class EventFileBenchmark extends Case {
    @Param({".hepmc", ".lhe"})
    String ending = "";

    private Generator generator;
    private List<List<Event>> batches;
    private Path file;

    /** Counts the megabytes and the whole process' CPU seconds, which JMH reports as rates. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Volume {
        public double megabytes;
        public double cpu;

        @Setup(Level.Iteration)
        public void reset() {
            megabytes = 0;
            cpu = 0;
        }

        void add(Path done, double start) throws IOException {
            megabytes += Files.size(done) / 1e6;
            cpu += cpuSeconds() - start;
        }
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    @Setup
    public void generate() throws IOException {
        generator = Generator.of(Card.of("z").with("events", 20_000));
        batches = LongStream.range(0, generator.batchCount())
                .mapToObj(index -> generator.batch(index).events())
                .toList();
        file = Files.createTempFile("laddermc-benchmark", ending);
        write(new Volume());
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public void write(Volume volume) throws IOException {
        Files.delete(file);
        double start = cpuSeconds();
        try (EventSink sink = EventFiles.create(file, generator.run())) {
            batches.forEach(batch -> sink.prepare(batch).append());
            sink.finish(generator.crossSection());
        }
        volume.add(file, start);
    }

    @Benchmark
    public double read(Volume volume) throws IOException {
        double start = cpuSeconds();
        double sum = 0;
        try (EventSource source = EventFiles.open(file)) {
            for (Event event = source.next(); event != null; event = source.next()) {
                sum += event.weight();
            }
        }
        volume.add(file, start);
        return sum;
    }
}
