package org.laddermc.cli.command;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.plots.ViewOptions;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.io.FileNames;
import org.laddermc.io.Numbers;
import org.laddermc.report.Comparison;
import org.laddermc.report.Comparison.Agreement;
import org.laddermc.report.Sample;
import org.laddermc.run.outputs.Destinations;
import org.laddermc.run.outputs.Plots;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Draws samples and data on one page. */
@Command(name = "compare", description = "Draws the histograms of one or more samples, and data, on a page of plots.")
public final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "HISTOS[:LABEL]",
            arity = "1..*",
            description = "YODA or AIDA files, each with its name in the legend if you wish.")
    private List<String> inputs = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for index.html and the plots.")
    private Path out;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description =
                    "Measurements in YODA, AIDA or CSV, or a folder of Rivet's. Default: those on RIVET_DATA_PATH.")
    private List<Path> data = List.of();

    @Option(
            names = "--match",
            paramLabel = "HISTO=TABLE",
            description = "Pair a histogram with a table of the data whose path differs.")
    private Map<String, String> matches = new LinkedHashMap<>();

    @Option(names = "--only", paramLabel = "REGEX", description = "Plot only the histograms whose paths contain this.")
    private @Nullable Pattern only;

    @Option(names = "--title", paramLabel = "TEXT", description = "The page's title.")
    private String title = "";

    @Mixin
    private ViewOptions axes = new ViewOptions();

    @Option(
            names = "--reference",
            paramLabel = "LABEL",
            description = "The sample that the others are divided by, by its label or its place from 1. "
                    + "Default: the data, or the first.")
    private @Nullable String reference;

    @Option(names = "--png", description = "Also write each plot as PNG.")
    private boolean png;

    @Option(names = "--no-bands", description = "Leave out the scale and PDF bands.")
    private boolean noBands;

    @Option(
            names = "--max-chi2",
            paramLabel = "X",
            description = "Exit with 1 if a chi-squared per bin is above this, or if nothing can be compared.")
    private @Nullable Double limit;

    private record Input(Path file, String label) {}

    @Override
    public Integer call() {
        Destinations.checkFolder(out);
        Warnings warnings = new Warnings(spec);
        List<Sample> samples = samples();
        Comparison comparison = Plots.comparison(samples)
                .title(title)
                .bands(!noBands)
                .view(axes.view())
                .png(png);
        if (reference != null) {
            comparison.reference(reference);
        }
        data.forEach(comparison::data);
        matches.forEach(comparison::match);
        if (only != null) {
            comparison.only(only.asPredicate());
        }
        Comparison.Outcome outcome = comparison.write(out);
        for (Sample sample : samples) {
            sample.histograms()
                    .annotation(HistogramSet.WARNING)
                    .lines()
                    .forEach(line -> warnings.accept(sample.label() + ": " + line));
        }
        outcome.notes().forEach(warnings);
        PrintWriter text = spec.commandLine().getOut();
        print(outcome.agreements(), text);
        text.println("Wrote " + outcome.plots() + (outcome.plots() == 1 ? " plot: " : " plots: ") + outcome.page());
        return limit == null || passes(outcome.agreements(), limit, text) ? 0 : 1;
    }

    /** A file without a label is known by its name, or by its whole path if another has that name. */
    private List<Sample> samples() {
        List<Input> files = inputs.stream().map(CompareCommand::input).toList();
        return files.stream()
                .map(input -> {
                    String stem = FileNames.stem(input.file());
                    boolean unique = files.stream()
                                    .filter(other -> other.label().isEmpty()
                                            && FileNames.stem(other.file()).equals(stem))
                                    .count()
                            < 2;
                    String label = !input.label().isEmpty()
                            ? input.label()
                            : unique ? stem : input.file().toString();
                    return new Sample(label, HistogramFiles.read(input.file()));
                })
                .toList();
    }

    /** Both a file's name and a label may hold colons, so the name is the longest start that exists. */
    private static Input input(String argument) {
        int end = argument.length();
        while (end > 0 && !new File(argument.substring(0, end)).exists()) {
            end = argument.lastIndexOf(':', end - 1);
        }
        if (end <= 0) {
            end = (argument + ":").indexOf(':', 1);
        }
        return end < 0 || end >= argument.length()
                ? new Input(Path.of(argument), "")
                : new Input(Path.of(argument.substring(0, end)), argument.substring(end + 1));
    }

    private static void print(List<Agreement> agreements, PrintWriter text) {
        if (agreements.isEmpty()) {
            return;
        }
        int width = agreements.stream().mapToInt(each -> each.path().length()).reduce(9, Math::max);
        String row = "%-" + width + "s  %8s  %4s  %s%n";
        text.printf(row, "histogram", "chi2/bin", "bins", "samples");
        for (Agreement each : agreements) {
            text.printf(
                    row,
                    each.path(),
                    each.chiSquared().rounded(),
                    each.chiSquared().bins(),
                    each.sample() + " against " + each.against());
        }
    }

    private static boolean passes(List<Agreement> agreements, double limit, PrintWriter text) {
        long above = agreements.stream()
                .filter(each -> !(each.chiSquared().perBin() <= limit))
                .count();
        text.println(
                agreements.isEmpty()
                        ? "Nothing could be compared."
                        : above + " of " + agreements.size() + " comparisons have a chi2/bin above "
                                + Numbers.rounded(limit, 6) + ".");
        return above == 0 && !agreements.isEmpty();
    }
}
