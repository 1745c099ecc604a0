package org.laddermc.run.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;

/** The user's own temporary folder through which a driver on the same machine gets its job and gives its report. */
public record JobFolder(Path path) {
    private static final String JOB = "job";
    private static final String REPORT = "report";
    private static final String PARTIAL = "partial";

    /** Makes a folder that holds the job, and that goes when this process ends. */
    public static JobFolder of(ClusterJob job) {
        try {
            JobFolder folder = new JobFolder(Files.createTempDirectory("laddermc-job"));
            for (String name : List.of("", JOB, REPORT, PARTIAL)) {
                folder.path.resolve(name).toFile().deleteOnExit();
            }
            folder.write(JOB, job);
            return folder;
        } catch (IOException e) {
            throw failure(System.getProperty("java.io.tmpdir"), e);
        }
    }

    /** Returns the job. */
    public ClusterJob job() {
        return (ClusterJob) read(JOB);
    }

    /** Leaves the report. */
    public void put(JobReport report) throws IOException {
        write(REPORT, report);
    }

    /** Returns the report, unless the driver never started or was killed. */
    public Optional<JobReport> report() {
        return Files.exists(path.resolve(REPORT)) ? Optional.of((JobReport) read(REPORT)) : Optional.empty();
    }

    private void write(String name, Serializable value) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(path.resolve(PARTIAL)))) {
            out.writeObject(value);
        }
        Files.move(path.resolve(PARTIAL), path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private Object read(String name) {
        try (InputStream in = Files.newInputStream(path.resolve(name))) {
            return new ObjectInputStream(in).readObject();
        } catch (IOException e) {
            throw failure(path.toString(), e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static InputException failure(String folder, IOException cause) {
        return new InputException(folder + ": cannot pass the job to its driver: " + Failures.reason(cause), cause);
    }
}
