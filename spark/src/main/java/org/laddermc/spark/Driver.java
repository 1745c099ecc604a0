package org.laddermc.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.laddermc.cli.Main;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.card.CardOptions;
import org.laddermc.cli.run.ClusterOptions;
import org.laddermc.cli.run.RunOptions;
import org.laddermc.cli.run.SummaryOption;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Shard;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.engine.RunTotals;
import org.laddermc.run.outputs.OutputPlan;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What {@code laddermc spark} submits. It runs on the user's machine, and checks the card before Spark starts. */
@Command(name = "laddermc spark")
public final class Driver implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CardOptions source;

    @Mixin
    private RunOptions options;

    @Mixin
    private ClusterOptions cluster;

    @Mixin
    private SummaryOption report;

    /** Takes the arguments of {@code laddermc spark}. */
    public static void main(String[] args) {
        Main.exitAfter((out, err) -> Main.execute(new CommandLine(new Driver()), out, err, args));
    }

    @Override
    public Integer call() {
        CardInput input = options.applyTo(source.read());
        Card card = input.card();
        int shards = cluster.shards(card.get(Settings.EVENTS));
        OutputPlan asked = input.use(this::wholePlan);
        OutputPlan plan = new OutputPlan(asked.files(), asked.analyses(), null);
        requirePlainNames(plan.files());
        input.use(checked -> plan.checked());
        report.checkWith(List.of(), null, List.of(source.file()));
        Generator generator = input.use(Generator::of);
        generator.warnings().forEach(new Warnings(spec));
        SparkConf conf = configuration();
        try (Scratch scratch = new Scratch();
                SharedFolder folder = SharedFolder.create(cluster.folder(), conf)) {
            long start = System.nanoTime();
            List<RunTotals> parts = runShards(conf, card, plan, shards, folder, scratch);
            Results results = new Results(generator, plan, folder, scratch);
            results.mergeHistograms(shards, new Warnings(spec));
            report.show(results.writeManifest(parts, (System.nanoTime() - start) / 1e9), List.of(), spec.commandLine());
            return 0;
        } catch (IOException | SparkException e) {
            throw new InputException("the job for " + cluster.folder() + " failed: " + firstCause(e), e);
        }
    }

    private OutputPlan wholePlan(Card card) {
        if (!Shard.of(card.values()).equals(Shard.WHOLE)) {
            throw Settings.SHARD.error("spark makes the whole run, in shards of its own; leave this setting out");
        }
        return options.plan(card, null, false);
    }

    private static SparkConf configuration() {
        SparkConf conf = new SparkConf();
        // Local tasks share the driver's classes; a second class loader would make them strangers to its objects.
        boolean local = conf.get("spark.master", "").matches("local(\\[.*)?");
        return conf.set("spark.executor.userClassPathFirst", String.valueOf(!local))
                .setIfMissing("spark.log.level", "WARN")
                .setExecutorEnv("LHAPDF_DATA_PATH", ShippedFiles.PDF_FOLDER);
    }

    private static List<RunTotals> runShards(
            SparkConf conf, Card card, OutputPlan plan, int shards, SharedFolder folder, Scratch scratch)
            throws IOException, SparkException {
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            // In local mode the tasks run in this process, and find the user's files where they are.
            ShippedFiles shipped = spark.isLocal()
                    ? new ShippedFiles(card, plan.analyses())
                    : ShippedFiles.send(card, plan, spark, scratch);
            Broadcast<Job> job = spark.broadcast(new Job(shipped, plan, shards, folder));
            return spark.parallelize(IntStream.rangeClosed(1, shards).boxed().toList(), shards)
                    .map(index -> job.value().run(index))
                    .collect();
        }
    }

    private static void requirePlainNames(List<Path> files) {
        for (Path file : files) {
            if (file.getParent() != null || FileNames.isPipe(file) || files.indexOf(file) != files.lastIndexOf(file)) {
                throw new InputException(
                        file + ": the outputs go into --dir, so give each a name of its own, without a folder");
            }
        }
    }

    private static String firstCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null || failure instanceof InputException
                ? String.valueOf(failure.getMessage()).lines().findFirst().orElse("")
                : firstCause(cause);
    }
}
