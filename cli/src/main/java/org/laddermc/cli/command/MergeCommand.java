package org.laddermc.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Merger;
import org.laddermc.histo.Totals;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Joins the histograms of several runs. */
@Command(name = "merge", description = "Joins the histograms of several runs, which may differ in size.")
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "HISTOS", arity = "1..*", description = "YODA or AIDA files from generate or analyse.")
    private List<Path> inputs = List.of();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "Where to write: .yoda, .aida or .root. May be given several times.")
    private List<Path> outputs = List.of();

    @Option(names = "--add", description = "The runs are different processes, such as W+ and W-: add them.")
    private boolean add;

    @Option(names = "--force", description = "Average the runs although their set-ups or cross sections differ.")
    private boolean force;

    @Override
    public Integer call() {
        if (add && force) {
            throw new InputException("--add sums the runs and --force averages them; give only one");
        }
        outputs.forEach(HistogramFiles::checkEnding);
        Merger merger = new Merger(add ? Merger.Mode.ADD : force ? Merger.Mode.FORCED : Merger.Mode.SAME_SAMPLE);
        inputs.forEach(input -> merger.add(input.toString(), HistogramFiles.read(input)));
        HistogramSet merged = merger.result();
        outputs.forEach(output -> HistogramFiles.write(output, merged));
        Totals totals = merged.totals().orElseThrow();
        spec.commandLine()
                .getOut()
                .println((add ? "Added " : "Merged ") + inputs.size() + (inputs.size() == 1 ? " run: " : " runs: ")
                        + totals.events() + " events, " + Numbers.rounded(totals.crossSection(), 6) + " ± "
                        + Numbers.rounded(totals.crossSectionError(), 2) + " pb");
        return 0;
    }
}
