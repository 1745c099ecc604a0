package org.laddermc.cli.command;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.laddermc.cli.Installation;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.card.CardOptions;
import org.laddermc.cli.run.ClusterOptions;
import org.laddermc.cli.run.RunOptions;
import org.laddermc.cli.run.SummaryOption;
import org.laddermc.gen.Generator;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.InputException;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.cluster.ClusterJob;
import org.laddermc.run.cluster.JobFolder;
import org.laddermc.run.cluster.JobReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a job, and hands it to the driver of the {@code spark} module, through {@code spark-submit}. */
@Command(
        name = "spark",
        showEndOfOptionsDelimiterInUsageHelp = true,
        description = {
            "Makes the events of a card on a Spark cluster, through spark-submit.",
            "DIR gets each shard's event files, the merged histograms and manifest.json."
        })
public final class SparkCommand implements Callable<Integer> {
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

    @Parameters(
            index = "1..*",
            paramLabel = "SPARK-OPTION",
            description = "After --, options for spark-submit, such as --master URL.")
    private List<String> submitOptions = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        Path driver = Installation.file("spark/laddermc-spark.jar");
        if (!Files.exists(driver)) {
            throw new InputException(
                    "this build lacks the Spark module; in the checkout, run: mvn -q -Pspark -DskipTests package");
        }
        JobFolder folder = JobFolder.of(job());
        int status = submit(command(driver, folder));
        return folder.report().map(this::show).orElse(status);
    }

    /** Every mistake in the card shows here, with its place, before Spark starts. */
    private ClusterJob job() {
        CardInput input = options.applyTo(source.read());
        int shards = cluster.shards(input.card().get(Settings.EVENTS));
        ClusterJob job = input.use(card -> ClusterJob.of(card, options.files(), cluster.folder(), shards));
        report.checkWith(List.of(), null, List.of(source.file()));
        input.use(Generator::of).warnings().forEach(new Warnings(spec));
        return job;
    }

    private int show(JobReport ending) {
        if (ending instanceof JobReport.Done done) {
            done.warnings().forEach(new Warnings(spec));
            report.show(done.text(), done.json(), List.of(), spec.commandLine());
            return 0;
        }
        if (ending instanceof JobReport.Refused refused) {
            throw new InputException(refused.message());
        }
        if (ending instanceof JobReport.Fault fault) {
            throw new IllegalStateException("in the driver: " + fault.stackTrace());
        }
        throw new OutOfMemoryError("in the driver");
    }

    private List<String> command(Path driver, JobFolder folder) {
        String home = System.getenv("SPARK_HOME");
        List<String> command = new ArrayList<>();
        command.add(
                home == null || home.isEmpty()
                        ? "spark-submit"
                        : Path.of(home, "bin", "spark-submit").toString());
        command.addAll(List.of("--class", "org.laddermc.spark.Driver", "--name", "LadderMC", "--jars", programJars()));
        // Spark brings other versions of some of our libraries.
        command.addAll(List.of("--conf", "spark.driver.userClassPathFirst=true"));
        command.addAll(submitOptions);
        command.addAll(
                List.of("--deploy-mode", "client", uri(driver), folder.path().toString()));
        return command;
    }

    private static int submit(List<String> command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return process.waitFor();
        } catch (IOException e) {
            throw new InputException(
                    "cannot start " + command.get(0) + "; set SPARK_HOME, or put spark-submit on the PATH", e);
        }
    }

    private static String programJars() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(jar -> uri(Path.of(jar)))
                .collect(joining(","));
    }

    private static String uri(Path file) {
        return file.toUri().toString().replace(",", "%2C");
    }
}
