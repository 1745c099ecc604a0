package org.laddermc.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One {@code laddermc spark} process, with a Spark installation of its own that is confined to this machine. */
final class Submission implements AutoCloseable {
    private static final int PATIENCE_MINUTES = 5;

    private final Path home;
    private final Process process;

    Submission(Path folder, String master, Object... arguments) throws IOException {
        home = Files.createDirectories(folder.resolve("spark home"));
        install();
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(List.of("-Dladdermc.home=" + home, "-cp", program()));
        command.addAll(List.of("org.laddermc.cli.Main", "spark"));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        command.addAll(List.of("--", "--master", master, "--conf", "spark.ui.enabled=false"));
        command.addAll(List.of("--conf", "spark.driver.host=" + ProcessCluster.LOOPBACK));
        command.addAll(List.of("--conf", "spark.driver.bindAddress=" + ProcessCluster.LOOPBACK));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile());
        builder.environment().put("SPARK_HOME", home.toString());
        builder.environment().put("SPARK_LOCAL_IP", ProcessCluster.LOOPBACK);
        builder.environment().put("SPARK_LOCAL_HOSTNAME", ProcessCluster.LOOPBACK);
        process = builder.start();
    }

    /** Returns the class path of the command line, without Spark. */
    private static String program() throws IOException {
        return Stream.of(System.getProperty("java.class.path").split(":"))
                .filter(entry -> entry.matches(".*/(laddermc-cli|picocli)-[^/]*\\.jar"))
                .collect(joining(":", "", ":" + Files.readString(Path.of("target/run.classpath"))));
    }

    /** Spark's class path holds none of the program, which therefore has to travel with the job. */
    private void install() throws IOException {
        String sparkAlone = Stream.of(System.getProperty("java.class.path").split(":"))
                .filter(entry -> entry.endsWith("test-classes")
                        || (entry.endsWith(".jar")
                                && !Path.of(entry).getFileName().toString().startsWith("laddermc-")))
                .collect(joining(":"));
        String submit = ProcessCluster.java(home, sparkAlone, "org.apache.spark.deploy.SparkSubmit").stream()
                .collect(joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n"));
        Path script =
                Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("spark-submit"), submit);
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Files.copy(
                Path.of("target/laddermc-spark.jar"),
                Files.createDirectory(home.resolve("spark")).resolve("laddermc-spark.jar"));
        String name = Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        Files.writeString(home.resolve("hosts"), ProcessCluster.LOOPBACK + " localhost " + name + "\n");
    }

    /** Waits until something holds, which must be while the job runs. */
    void await(BooleanSupplier condition) throws IOException, InterruptedException {
        for (int waited = 0; !condition.getAsBoolean(); waited += 10) {
            if (!process.isAlive() || waited > TimeUnit.MINUTES.toMillis(PATIENCE_MINUTES)) {
                throw new AssertionError("the job ended or stalled:\n" + log());
            }
            Thread.sleep(10);
        }
    }

    Path executorFolder(int id) {
        return home.resolve("executor-" + id);
    }

    void killExecutor(int id) throws IOException {
        long pid = Long.parseLong(Files.readString(executorFolder(id).resolve("pid")));
        assertThat(process.descendants().filter(child -> child.pid() == pid).map(ProcessHandle::destroyForcibly))
                .containsExactly(true);
    }

    /** Returns the address of each socket on which one of the job's processes listens, as Linux lists them. */
    List<String> listeningAddresses() throws IOException {
        List<String> open = new ArrayList<>();
        for (ProcessHandle child : process.descendants().toList()) {
            Path descriptors = Path.of("/proc/" + child.pid() + "/fd");
            for (String descriptor :
                    Objects.requireNonNullElse(descriptors.toFile().list(), new String[0])) {
                try {
                    open.add(Files.readSymbolicLink(descriptors.resolve(descriptor))
                            .toString());
                } catch (IOException closedMeanwhile) {
                    open.add(descriptor);
                }
            }
        }
        List<String> rows = new ArrayList<>();
        for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
            rows.addAll(Files.exists(table) ? Files.readAllLines(table) : List.of());
        }
        return rows.stream()
                .map(row -> row.strip().split("\\s+"))
                .filter(row -> row[3].equals("0A") && open.contains("socket:[" + row[9] + "]"))
                .map(row -> row[1].substring(0, row[1].indexOf(':')))
                .toList();
    }

    int status() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                .as("it ends")
                .isTrue();
        return process.exitValue();
    }

    String log() throws IOException {
        return Files.readString(home.resolve("log"));
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
