package org.laddermc.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.laddermc.io.InputException;
import org.laddermc.run.cluster.ClusterJob;
import org.laddermc.run.cluster.JobFolder;
import org.laddermc.run.cluster.JobReport;
import org.laddermc.run.engine.RunTotals;
import org.laddermc.run.engine.Summary;
import org.laddermc.run.outputs.OutputPlan;

/** What {@code laddermc spark} submits. It runs on the user's machine, and leaves all messages to that command. */
public final class Driver {
    private Driver() {}

    /** Takes the path of a {@link JobFolder}. */
    public static void main(String[] args) throws IOException {
        JobFolder folder = new JobFolder(Path.of(args[0]));
        JobReport report = reportOn(folder);
        folder.put(report);
        // The threads of a file system's client may outlive the job.
        System.exit(report instanceof JobReport.Done ? 0 : 1);
    }

    private static JobReport reportOn(JobFolder folder) {
        try {
            return run(folder.job());
        } catch (InputException e) {
            return new JobReport.Refused(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return new JobReport.OutOfMemory();
        } catch (RuntimeException e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            return new JobReport.Fault(trace.toString());
        }
    }

    private static JobReport run(ClusterJob job) {
        Card card = job.card();
        Generator generator = Generator.of(card);
        SparkConf conf = configuration();
        try (Scratch scratch = new Scratch();
                SharedFolder folder = SharedFolder.create(job.folder(), conf)) {
            long start = System.nanoTime();
            List<RunTotals> parts = runShards(conf, card, job.plan(), job.shards(), folder, scratch);
            Results results = new Results(generator, job.plan(), folder, scratch);
            List<String> warnings = new ArrayList<>();
            results.mergeHistograms(job.shards(), warnings::add);
            Summary summary = results.writeManifest(parts, (System.nanoTime() - start) / 1e9);
            return new JobReport.Done(summary.text(), summary.json(), warnings);
        } catch (IOException | SparkException e) {
            throw new InputException("the job for " + job.folder() + " failed: " + firstCause(e), e);
        }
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

    private static String firstCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null || failure instanceof InputException
                ? String.valueOf(failure.getMessage()).lines().findFirst().orElse("")
                : firstCause(cause);
    }
}
