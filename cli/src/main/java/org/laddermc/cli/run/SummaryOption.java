package org.laddermc.cli.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laddermc.io.OutputFile;
import org.laddermc.run.engine.Summary;
import org.laddermc.run.outputs.Destinations;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The {@code --summary} option, as a mixin, and the showing of a summary. */
public final class SummaryOption {
    @Option(names = "--summary", paramLabel = "FILE.json", description = "Also writes the summary as JSON.")
    private @Nullable Path file;

    /** Changes the name of the file, if there is one. */
    public void rename(UnaryOperator<Path> change) {
        file = file == null ? null : change.apply(file);
    }

    /** Checks, before any long work, that the summary and a command's other outputs can all be written. */
    public void checkWith(List<Path> outputs, @Nullable Path plots, List<Path> inputs) {
        Destinations.check(with(outputs), inputs);
        if (plots != null) {
            Destinations.checkFolder(plots);
        }
    }

    /** Writes the file, and prints the text: on standard error if one of the outputs has taken standard output. */
    public void show(Summary summary, List<Path> outputs, CommandLine command) {
        show(summary.text(), file == null ? "" : summary.json(), outputs, command);
    }

    /** Shows a summary that another process has made. */
    public void show(String text, String json, List<Path> outputs, CommandLine command) {
        if (file != null) {
            OutputFile.writeText(file, json);
        }
        boolean taken = with(outputs).stream().anyMatch(Destinations::isStandardOutput);
        (taken ? command.getErr() : command.getOut()).append(text).flush();
    }

    private List<Path> with(List<Path> outputs) {
        return Stream.concat(outputs.stream(), Stream.ofNullable(file)).toList();
    }
}
