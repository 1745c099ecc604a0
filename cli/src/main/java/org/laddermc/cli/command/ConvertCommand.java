package org.laddermc.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.files.EventConversion;
import org.laddermc.cli.run.ThreadsOption;
import org.laddermc.event.EventSource;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;
import org.laddermc.run.outputs.Destinations;
import org.laddermc.run.outputs.EventFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laddermc convert}. */
@Command(name = "convert", description = "Converts events to events, or histograms to histograms.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "A Les Houches, HepMC, YODA or AIDA file, or -.")
    private Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The new file, in the format of its ending, or -.")
    private Path out;

    @Option(names = "--to", paramLabel = "ENDING", description = "The format if OUT is -, such as hepmc or lhe.gz.")
    private @Nullable String ending;

    @Option(names = "--salvage", description = "Writes the whole events of a damaged file; the status is still 2.")
    private boolean salvage;

    @Mixin
    private ThreadsOption threads;

    @Override
    public Integer call() {
        Path target = target();
        try (InputFile input = InputFile.open(in)) {
            String head = input.head();
            if (EventFiles.recognise(head).isEmpty() && HistogramFormats.recognises(head)) {
                HistogramFormats.checkEnding(target);
                HistogramSet set = HistogramFormats.read(input);
                HistogramFiles.write(target, set);
                report(set.results().size(), "histogram");
                return 0;
            }
            EventSource source = EventFiles.open(input);
            if (!EventFiles.writes(target) && HistogramFormats.writes(target)) {
                throw new InputException(in + ": holds events; make histograms of them with 'laddermc analyse'");
            }
            EventConversion done = EventConversion.run(source, in, target, threads.count(), salvage);
            done.cautions().forEach(caution -> new Warnings(spec).accept(input.name() + ": " + caution));
            report(done.events(), "event");
            InputException damage = done.damage();
            if (damage != null) {
                throw damage;
            }
            return 0;
        }
    }

    private void report(long count, String noun) {
        spec.commandLine().getErr().println("wrote " + count + " " + noun + (count == 1 ? " to " : "s to ") + out);
    }

    private Path target() {
        Destinations.check(List.of(out), List.of(in));
        if (ending == null) {
            return out;
        }
        if (!out.toString().equals("-")) {
            throw new InputException("--to is for standard output only; a file's format follows its ending");
        }
        return Path.of(ending.startsWith(".") ? "-" + ending : "-." + ending);
    }
}
