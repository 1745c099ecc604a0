package org.laddermc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.laddermc.testing.Needs;

/** A user's shell, in one folder. It has no locale and no PDF sets, and its Java is that of the tests. */
final class Shell {
    private static final int PATIENCE_MINUTES = 5;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    record Result(int status, String out, String err) {}

    /** A script that has been started. */
    record Job(Process process, Path out, Path err) {
        Result result() throws IOException, InterruptedException {
            try {
                assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                        .as("it ends")
                        .isTrue();
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        }
    }

    Shell(Path folder) {
        this.folder = folder;
        Needs.require(Files.isExecutable(Path.of("/bin/bash")), "bash");
        environment.put("PATH", System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
        environment.put("HOME", folder.toString());
    }

    Shell with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    Job start(String script) throws IOException {
        Path out = Files.createTempFile("laddermc", ".out");
        Path err = Files.createTempFile("laddermc", ".err");
        ProcessBuilder builder = new ProcessBuilder("/bin/bash", "-e", "-o", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return new Job(builder.start(), out, err);
    }

    Result run(String script) throws IOException, InterruptedException {
        return start(script).result();
    }

    /** Runs a script that must succeed, and returns its standard output. */
    String output(String script) throws IOException, InterruptedException {
        Result result = run(script);
        assertThat(result.status())
                .as("%s%n%s%s", script, result.out(), result.err())
                .isZero();
        return result.out();
    }
}
