package org.laddermc.run.outputs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import org.laddermc.event.EventInputFormat;
import org.laddermc.event.EventOutputFormat;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;

/** Opens event files by their content, and creates them by their ending, in any format on the class path. */
public final class EventFiles {
    private EventFiles() {}

    /** Opens a file, a pipe or {@code -}. */
    public static EventSource open(Path file) {
        return open(InputFile.open(file));
    }

    /** Takes over a file of which nothing has been read. */
    public static EventSource open(InputFile input) {
        try {
            String head = input.head();
            return recognise(head)
                    .orElseThrow(() -> unknown(input.name(), head))
                    .open(input, input.name());
        } catch (InputException e) {
            input.close();
            throw e;
        }
    }

    /** Returns the format of a file that starts like this. */
    public static Optional<EventInputFormat> recognise(String head) {
        return services(EventInputFormat.class).stream()
                .filter(format -> format.recognises(head))
                .findFirst();
    }

    /** Returns whether the name has the ending of an event format, or stands for standard output. */
    public static boolean writes(Path file) {
        return writer(file).isPresent();
    }

    /**
     * Starts a file in the format of its ending. {@code -} is Les Houches on standard output, and a name such as
     * {@code -.hepmc} is that format on standard output.
     */
    public static EventSink create(Path file, RunInfo run) {
        checkEnding(file);
        return writer(file).orElseThrow().create(file, run);
    }

    /** Refuses a name whose ending is not that of an event format. */
    public static void checkEnding(Path file) {
        if (!writes(file)) {
            throw new InputException(
                    file + ": the name of an event file must end in one of " + String.join(", ", endings()));
        }
    }

    /** Returns the endings of the event formats that can be written. */
    public static List<String> endings() {
        return services(EventOutputFormat.class).stream()
                .flatMap(format -> format.endings().stream())
                .sorted()
                .toList();
    }

    /** A pipe or device whose name has no ending takes Les Houches. */
    public static Optional<EventOutputFormat> writer(Path file) {
        if (HistogramOutputs.hasRootEnding(file)) {
            return Optional.empty();
        }
        String name = FileNames.ending(file).isEmpty() && FileNames.isPipe(file)
                ? ".lhe"
                : FileNames.uncompressed(file).toLowerCase(Locale.ROOT);
        return services(EventOutputFormat.class).stream()
                .filter(format -> format.endings().stream().anyMatch(name::endsWith))
                .findFirst();
    }

    private static InputException unknown(String file, String head) {
        if (head.isBlank()) {
            return new InputException(file + ": is empty");
        }
        List<String> names = services(EventInputFormat.class).stream()
                .map(EventInputFormat::name)
                .sorted()
                .toList();
        return new InputException(file + ": holds no events in a format that is read: " + String.join(", ", names));
    }

    private static <T> List<T> services(Class<T> type) {
        return ServiceLoader.load(type, type.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
