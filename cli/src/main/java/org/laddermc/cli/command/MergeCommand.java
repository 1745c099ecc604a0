package org.laddermc.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.laddermc.cli.Warnings;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Merger;
import org.laddermc.histo.Totals;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.io.Numbers;
import org.laddermc.run.outputs.Destinations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Joins the histograms of several runs. */
@Command(name = "merge", description = "Joins the histograms of several runs, which may differ in size.")
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "HISTOS",
            arity = "1..*",
            description = "YODA or AIDA files from generate, analyse or Rivet.")
    private List<Path> inputs = List.of();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "Where to write: .yoda, .aida, .csv, .json or .histos.root. May be given several times.")
    private List<Path> outputs = List.of();

    @Mixin
    private MergeOptions joining = new MergeOptions();

    @Override
    public Integer call() {
        Merger merger = new Merger(joining.mode());
        outputs.forEach(HistogramFormats::checkEnding);
        Destinations.check(outputs, inputs);
        inputs.forEach(input -> merger.add(input.toString(), HistogramFiles.read(input)));
        HistogramSet merged = merger.result();
        outputs.forEach(output -> HistogramFiles.write(output, merged));
        merged.annotation(HistogramSet.WARNING).lines().forEach(new Warnings(spec));
        Totals totals = merged.totals().orElseThrow();
        spec.commandLine()
                .getOut()
                .println((joining.mode() == Merger.Mode.ADD ? "Added " : "Merged ") + inputs.size()
                        + (inputs.size() == 1 ? " run: " : " runs: ")
                        + totals.events() + " events, " + Numbers.rounded(totals.crossSection(), 6) + " +- "
                        + Numbers.rounded(totals.crossSectionError(), 2) + " pb");
        return 0;
    }
}
