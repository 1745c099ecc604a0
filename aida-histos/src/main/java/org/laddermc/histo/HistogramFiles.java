package org.laddermc.histo;

import java.nio.file.Path;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;

/** Reads and writes histogram files. Every failure is an {@link InputException} that names the file. */
public final class HistogramFiles {
    private HistogramFiles() {}

    /** Reads a YODA or AIDA file, which is recognised by its content and may be compressed. */
    public static HistogramSet read(Path file) {
        try (InputFile input = InputFile.open(file)) {
            return HistogramFormats.read(input);
        }
    }

    /** Writes a set in the format that the name's ending gives. The file gets its name only when it is complete. */
    public static void write(Path file, HistogramSet set) {
        HistogramFormats.forName(file).write(file, set);
    }
}
