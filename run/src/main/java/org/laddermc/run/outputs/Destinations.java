package org.laddermc.run.outputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.OutputFile;

/** Finds out before any long work whether outputs can be written, and leaves no trace. */
public final class Destinations {
    private Destinations() {}

    /** Refuses a file that cannot be written, that is named twice, or that would replace an input. */
    public static void check(List<Path> files, List<Path> inputs) {
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (!seen.add(isStandardOutput(file) ? Path.of("-") : real(file))) {
                throw new InputException(file + ": two outputs would go to the same place");
            }
            if (FileNames.ending(file).equals(".root")) {
                OutputFile.createSeekable(file).close();
            }
            // To open a named pipe twice would end its reader.
            if (!FileNames.isPipe(file)) {
                if (inputs.stream().map(Destinations::real).anyMatch(real(file)::equals)) {
                    throw new InputException(file + ": an output would replace this input");
                }
                OutputFile.create(file).close();
            }
        }
    }

    /** Refuses a folder that is neither writable nor can be made. */
    public static void checkFolder(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(folder + ": cannot write: " + existing + " is not a folder that can be written");
        }
    }

    public static boolean isStandardOutput(Path file) {
        return FileNames.isStandardStream(file)
                || List.of("/dev/stdout", "/dev/fd/1").contains(file.toString());
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notThere) {
            Path whole = file.toAbsolutePath();
            return whole.getParent() == null ? whole : real(whole.getParent()).resolve(whole.getFileName());
        }
    }
}
