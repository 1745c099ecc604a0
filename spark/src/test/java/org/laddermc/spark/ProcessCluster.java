package org.laddermc.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A cluster manager that starts two of Spark's executors as processes on this machine. Spark's own master and workers
 * would do, but they always open web pages. Each executor has an empty folder and only the job's environment.
 */
public final class ProcessCluster implements ExternalClusterManager {
    static final String MASTER = "local-processes";
    static final String LOOPBACK = "127.0.0.1";

    /** Returns the command for one of Spark's processes. Names are looked up in a file, never on the network. */
    static List<String> java(Path home, String classPath, String mainClass) {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(
                List.of("-Xmx600m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Djava.net.preferIPv4Stack=true"));
        command.addAll(List.of("-Djdk.net.hosts.file=" + home.resolve("hosts"), "-cp", classPath, mainClass));
        return command;
    }

    @Override
    public boolean canCreate(String master) {
        return master.equals(MASTER);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext spark, String master) {
        return new TaskSchedulerImpl(spark);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext spark, String master, TaskScheduler scheduler) {
        return new CoarseGrainedSchedulerBackend(
                (TaskSchedulerImpl) scheduler, spark.env().rpcEnv()) {
            @Override
            public void start() {
                super.start();
                startExecutor(spark, "1");
                startExecutor(spark, "2");
            }

            @Override
            public boolean sufficientResourcesRegistered() {
                return totalRegisteredExecutors().get() == 2;
            }
        };
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }

    private static void startExecutor(SparkContext spark, String id) {
        Path home = Path.of(System.getenv("SPARK_HOME"));
        List<String> command = java(
                home, System.getProperty("java.class.path"), "org.apache.spark.executor.CoarseGrainedExecutorBackend");
        command.addAll(List.of(
                "--driver-url",
                "spark://CoarseGrainedScheduler@"
                        + spark.env().rpcEnv().address().hostPort()));
        command.addAll(List.of("--bind-address", LOOPBACK, "--hostname", LOOPBACK));
        command.addAll(List.of("--executor-id", id, "--cores", "1", "--app-id", "test"));
        try {
            Path folder = Files.createDirectory(home.resolve("executor-" + id));
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile());
            builder.environment().keySet().retainAll(List.of("PATH", "SPARK_LOCAL_IP", "SPARK_LOCAL_HOSTNAME"));
            builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
            builder.environment().putAll(CollectionConverters.asJava(spark.executorEnvs()));
            Files.writeString(
                    folder.resolve("pid"), Long.toString(builder.start().pid()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
