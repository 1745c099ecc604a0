package org.laddermc.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A user's shell, in one folder. It has no locale and no PDF sets, and its Java is that of the tests. */
public final class Shell {
    private static final int PATIENCE_MINUTES = 5;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private String prelude = "";

    /** What a script left when it ended. */
    public record Result(int status, String out, String err) {}

    /** A script that has been started. */
    public record Job(Process process, Path out, Path err) {
        public Result result() throws IOException, InterruptedException {
            try {
                assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "it ends");
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        }
    }

    public Shell(Path folder) {
        this.folder = folder;
        Needs.require(Files.isExecutable(Path.of("/bin/bash")), "bash");
        environment.put("PATH", System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
        environment.put("HOME", folder.toString());
        // No test and no block of the manual may download a set.
        environment.put("LADDERMC_PDF_SOURCE", folder.resolve("no source").toString());
    }

    public Shell with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    /** Activates the conda environment of {@code environments/NAME.yml} for later scripts, in place of any other. */
    public Shell inside(String name) {
        prelude = """
                activation=$(micromamba shell activate --shell bash --prefix "$ENVIRONMENT")
                set +e; eval "$activation"; set -e
                """;
        return with("ENVIRONMENT", Needs.environment(name));
    }

    public Job start(String script) throws IOException {
        Path out = Files.createTempFile("laddermc", ".out");
        Path err = Files.createTempFile("laddermc", ".err");
        ProcessBuilder builder = new ProcessBuilder("/bin/bash", "-e", "-o", "pipefail", "-c", prelude + script)
                .directory(folder.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return new Job(builder.start(), out, err);
    }

    public Result run(String script) throws IOException, InterruptedException {
        return start(script).result();
    }

    /** Runs a script that must succeed, and returns its standard output. */
    public String output(String script) throws IOException, InterruptedException {
        Result result = run(script);
        assertEquals(0, result.status(), () -> script + "\n" + result.out() + result.err());
        return result.out();
    }
}
