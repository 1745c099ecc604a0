package org.laddermc.histo.formats;

import java.nio.file.Path;
import org.laddermc.histo.HistogramSet;
import org.laddermc.io.InputFile;

/** A histogram file format, found as a service. One that is only written recognises nothing. */
public interface HistogramFormat {
    /** Returns the ending of its files' names, such as {@code .yoda}. */
    String ending();

    /** Writes a whole file. */
    void write(Path file, HistogramSet set);

    /** Returns whether a file that begins with this text is of this format. */
    default boolean recognises(String head) {
        return false;
    }

    /** Reads a file that it recognises. */
    default HistogramSet read(InputFile input) {
        throw new UnsupportedOperationException(ending() + " files are only written");
    }
}
