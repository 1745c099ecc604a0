package org.laddermc.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.files.EventMerger;
import org.laddermc.cli.run.ThreadsOption;
import org.laddermc.event.CrossSection;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Merger;
import org.laddermc.histo.Totals;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;
import org.laddermc.io.Numbers;
import org.laddermc.run.outputs.Destinations;
import org.laddermc.run.outputs.EventFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Joins the histograms, or the events, of several runs. */
@Command(
        name = "merge",
        description = "Joins the histograms, or the events, of several runs, which may differ in size.")
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "YODA or AIDA files from generate, analyse or Rivet; or Les Houches or HepMC files.")
    private List<Path> inputs = List.of();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "Where to write: .yoda, .aida, .csv, .json or .histos.root; for events .lhe, .hepmc or .root."
                    + " May be given several times.")
    private List<Path> outputs = List.of();

    @Mixin
    private MergeOptions joining = new MergeOptions();

    @Mixin
    private ThreadsOption threads;

    @Override
    public Integer call() {
        Merger.Mode mode = joining.mode();
        if (joinsEvents()) {
            outputs.forEach(EventFiles::checkEnding);
            Destinations.check(outputs, inputs);
            EventMerger.Outcome done = EventMerger.run(inputs, outputs, mode, threads.count(), new Warnings(spec));
            report(done.runs(), done.events(), done.crossSection());
            return 0;
        }
        Merger merger = new Merger(mode);
        outputs.forEach(HistogramFormats::checkEnding);
        Destinations.check(outputs, inputs);
        inputs.forEach(input -> merger.add(input.toString(), HistogramFiles.read(input)));
        HistogramSet merged = merger.result();
        outputs.forEach(output -> HistogramFiles.write(output, merged));
        merged.annotation(HistogramSet.WARNING).lines().forEach(new Warnings(spec));
        Totals totals = merged.totals().orElseThrow();
        report(inputs.size(), totals.events(), new CrossSection(totals.crossSection(), totals.crossSectionError()));
        return 0;
    }

    /** A ROOT file takes either kind, so the first input decides, unless it can be read only once. */
    private boolean joinsEvents() {
        if (outputs.stream().noneMatch(EventFiles::writes)) {
            return false;
        }
        if (!Files.isRegularFile(inputs.get(0))) {
            return !outputs.stream().allMatch(HistogramFormats::writes);
        }
        try (InputFile first = InputFile.open(inputs.get(0))) {
            String head = first.head();
            if (head.startsWith("root\0")) {
                throw new InputException(first.name()
                        + ": is a ROOT file, which can be written but not read; "
                        + "merge the runs' Les Houches, HepMC or YODA files");
            }
            return EventFiles.recognise(head).isPresent()
                    || !(HistogramFormats.recognises(head) || outputs.stream().allMatch(HistogramFormats::writes));
        }
    }

    private void report(int runs, long events, CrossSection crossSection) {
        boolean taken = outputs.stream().anyMatch(Destinations::isStandardOutput);
        (taken ? spec.commandLine().getErr() : spec.commandLine().getOut())
                .println((joining.mode() == Merger.Mode.ADD ? "Added " : "Merged ") + runs
                        + (runs == 1 ? " run: " : " runs: ")
                        + events + " events, " + Numbers.rounded(crossSection.value(), 6) + " +- "
                        + Numbers.rounded(crossSection.error(), 2) + " pb");
    }
}
