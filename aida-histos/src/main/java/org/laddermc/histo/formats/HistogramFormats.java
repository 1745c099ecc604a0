package org.laddermc.histo.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.laddermc.histo.HistogramSet;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;

/** Picks the format of a histogram file. Every failure is an {@link InputException} that names the file. */
public final class HistogramFormats {
    private static final List<HistogramFormat> FORMATS =
            ServiceLoader.load(HistogramFormat.class, HistogramFormat.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private HistogramFormats() {}

    /** Reads a file that is open and not yet read from, and leaves it open. */
    public static HistogramSet read(InputFile input) {
        String head = input.head();
        for (HistogramFormat format : FORMATS) {
            if (format.recognises(head)) {
                return format.read(input);
            }
        }
        throw new InputException(input.name() + ": " + whatInstead(head));
    }

    private static String whatInstead(String head) {
        if (head.isBlank()) {
            return "is empty";
        }
        if (head.contains("<LesHouchesEvents") || head.contains("HepMC::")) {
            return "holds events, not histograms; make histograms of it with 'laddermc analyse'";
        }
        if (head.startsWith("root\0")) {
            return "is a ROOT file, which can be written but not read; use the YODA or AIDA file";
        }
        if (head.startsWith("path,low,high,") || head.matches("(?s)\\{\\s*\"generator\".*")) {
            return "holds finished numbers without their sums, and is not read back; use the YODA or AIDA file";
        }
        return head.contains("table_doi") || head.contains("dependent_variables")
                ? "is not a YODA or AIDA file; HEPData also offers its tables as YODA"
                : "is not a YODA or AIDA file";
    }

    /** Returns whether a file that begins with this text holds histograms that can be read. */
    public static boolean recognises(String head) {
        return FORMATS.stream().anyMatch(format -> format.recognises(head));
    }

    /** Returns whether the name's ending is that of a histogram format. */
    public static boolean writes(Path file) {
        return format(file).isPresent();
    }

    /** Refuses a name whose ending is not that of a histogram format, so that a caller can do so before long work. */
    public static void checkEnding(Path file) {
        forName(file);
    }

    /** Returns the endings of the formats that can be written, such as {@code .yoda}. */
    public static List<String> endings() {
        return FORMATS.stream().map(HistogramFormat::ending).sorted().toList();
    }

    /** Returns the format that the name's ending gives, or refuses the name. */
    public static HistogramFormat forName(Path file) {
        return format(file)
                .orElseThrow(() -> new InputException(
                        file + ": the name of a histogram file must end in one of " + String.join(", ", endings())));
    }

    private static Optional<HistogramFormat> format(Path file) {
        String ending = FileNames.ending(file);
        return FORMATS.stream().filter(f -> f.ending().equals(ending)).findFirst();
    }
}
