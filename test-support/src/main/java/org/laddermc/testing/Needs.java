package org.laddermc.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** A test's outside needs. One that is missing skips the test on a user's machine and fails it under CI=true. */
public final class Needs {
    private Needs() {}

    /** Returns the root folder of the checkout. */
    public static Path project() {
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve(".mvn"))) {
                return folder;
            }
        }
        throw new IllegalStateException("tests must run inside the checkout");
    }

    /** Returns a file or folder of the reference data in {@code ../shared/data}, such as {@code pdf/CT10nlo}. */
    public static Path data(String name) {
        Path path = project().resolveSibling("shared").resolve("data").resolve(name);
        require(Files.exists(path), "the reference data ../shared/data/" + name);
        return path;
    }

    /** Returns the folder in which {@code environments/install} has put the conda environment of this name. */
    public static Path environment(String name) {
        String folder = System.getenv("LADDERMC_ENVIRONMENTS");
        Path path = Path.of(folder == null ? "" : folder, name).toAbsolutePath();
        require(
                folder != null && Files.isDirectory(path.resolve("conda-meta")),
                "environments/" + name + ".yml, installed in $LADDERMC_ENVIRONMENTS/" + name);
        return path;
    }

    /** Goes on only if {@code available}; {@code what} names the thing, such as "the HepMC3 library". */
    public static void require(boolean available, String what) {
        if (!available && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI needs " + what);
        }
        if (!available) {
            // Maven's console counts skipped tests, but does not say why.
            String reason = "skipped: needs " + what;
            System.out.println(reason);
            Assumptions.abort(reason);
        }
    }
}
