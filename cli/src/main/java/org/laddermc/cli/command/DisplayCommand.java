package org.laddermc.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSource;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.OutputFile;
import org.laddermc.io.heprep.EventDrawing;
import org.laddermc.io.heprep.HepRepFormat;
import org.laddermc.run.outputs.Destinations;
import org.laddermc.run.outputs.EventFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laddermc display}. */
@Command(name = "display", description = "Draws one event as SVG, or writes it for a HepRep viewer.")
final class DisplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "EVENTS", description = "A Les Houches or HepMC file, or - for standard input.")
    private Path input;

    @Option(names = "--event", paramLabel = "N", description = "Its place in the file, from 1 (default: 1).")
    private long place = 1;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "A .svg or .heprep file; repeatable.")
    private List<Path> outputs;

    @Override
    public Integer call() {
        if (place < 1) {
            throw new InputException("--event counts from 1, but is " + place);
        }
        for (Path output : outputs) {
            if (!List.of(".svg", ".heprep").contains(FileNames.ending(output))) {
                throw new InputException(output + ": the name of a display must end in .svg or .heprep");
            }
        }
        Destinations.check(outputs, List.of(input));
        try (EventSource source = EventFiles.open(input)) {
            Event event = find(source);
            outputs.forEach(output -> write(event, source, output));
        }
        return 0;
    }

    private Event find(EventSource source) {
        for (long read = 0; ; read++) {
            Event event = source.next();
            if (event == null) {
                throw new InputException(name() + ": has no event " + place + "; it holds " + read);
            }
            if (read + 1 == place) {
                return event;
            }
        }
    }

    private void write(Event event, EventSource source, Path output) {
        if (FileNames.ending(output).equals(".svg")) {
            OutputFile.writeText(output, EventDrawing.svg(event, "Event " + place + " of " + name()));
            return;
        }
        try (EventSink sink = new HepRepFormat().create(output, source.run())) {
            sink.prepare(List.of(event)).append();
            sink.finish(source.crossSection());
        }
    }

    private String name() {
        return FileNames.isStandardStream(input) ? "standard input" : String.valueOf(input.getFileName());
    }
}
