package org.laddermc.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.Analyses;
import org.laddermc.analysis.Analysis;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.card.CardOptions;
import org.laddermc.cli.files.SampleAnalysis;
import org.laddermc.cli.run.SummaryOption;
import org.laddermc.cli.run.ThreadsOption;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Merger;
import org.laddermc.histo.Totals;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.engine.Summary;
import org.laddermc.run.outputs.HistogramOutputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs analyses on event files. */
@Command(name = "analyse", description = "Runs analyses on Les Houches or HepMC files.")
public final class AnalyseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "EVENTS", arity = "1..*", description = "The files of one sample; - is standard input.")
    private List<Path> inputs = List.of();

    @Option(
            names = {"-a", "--analysis"},
            paramLabel = "NAME",
            arity = "1..*",
            split = ",",
            description = "Built-in analyses (see 'laddermc analyses'), or your own .java or .jar files.")
    private List<String> analyses = List.of();

    @Option(
            names = "--card",
            paramLabel = "CARD",
            description = "A card whose histograms are filled, and whose analyses run unless --analysis names others.")
    private @Nullable Path card;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Histogram files: .yoda, .aida, .csv, .json or .histos.root.")
    private List<Path> outputs = List.of();

    @Option(names = "--plots", paramLabel = "DIR", description = "Draws the histograms on a page in this folder.")
    private @Nullable Path plots;

    @Option(names = "--salvage", description = "Analyses every whole event of a damaged file; the status is still 2.")
    private boolean salvage;

    @Mixin
    private MergeOptions merging;

    @Mixin
    private SummaryOption summaryOption;

    @Mixin
    private ThreadsOption threads;

    @Override
    public Integer call() {
        Warnings warnings = new Warnings(spec);
        Merger.Mode mode = merging.mode();
        List<Supplier<Analysis>> chosen = chosen();
        if (outputs.isEmpty() && plots == null) {
            warnings.accept("no histograms are kept without --out or --plots");
        }
        HistogramOutputs destinations = new HistogramOutputs(outputs, plots);
        summaryOption.checkWith(
                outputs,
                plots,
                Stream.concat(inputs.stream(), Stream.ofNullable(card)).toList());
        SampleAnalysis sample = new SampleAnalysis(chosen, threads.count(), salvage, warnings);
        HistogramSet histograms = sample.analyse(inputs, mode);
        List<String> damage = sample.damage();
        (damage.isEmpty() || salvage ? destinations : destinations.withoutExisting(warnings)).write(histograms);
        summaryOption.show(summary(histograms, damage.isEmpty()), outputs, spec.commandLine());
        if (!damage.isEmpty()) {
            throw new InputException(String.join("\nladdermc: ", damage)
                    + (salvage ? "" : "; only the whole events before that were analysed"));
        }
        return 0;
    }

    private List<Supplier<Analysis>> chosen() {
        if (card == null) {
            if (analyses.isEmpty() || analyses.stream().anyMatch(word -> word.matches("(?i).*\\.ya?ml"))) {
                throw new InputException("name analyses with --analysis, or a card of histograms with --card");
            }
            return Analyses.select(analyses);
        }
        CardInput input = CardOptions.read(card, List.of());
        if (input.histograms().isEmpty() && (input.analyses().isEmpty() || !analyses.isEmpty())) {
            throw new InputException(card + ": the card has no histograms");
        }
        return Analyses.select(analyses.isEmpty() ? input.analyses() : analyses, input.histograms());
    }

    private static Summary summary(HistogramSet histograms, boolean complete) {
        Totals totals = histograms.totals().orElseThrow();
        long negative = Math.round(Objects.requireNonNull(totals.negative()).entries(0));
        Summary summary = new Summary();
        summary.line("events", totals.events() + ", as good as " + Math.round(totals.effectiveSize()) + " unweighted");
        summary.put("events", totals.events());
        summary.put("effective_events", totals.effectiveSize());
        summary.line(
                "cross section",
                Numbers.rounded(totals.crossSection(), 6) + " +- " + Numbers.rounded(totals.crossSectionError(), 2)
                        + " pb");
        summary.put("cross_section_pb", totals.crossSection());
        summary.put("cross_section_error_pb", totals.crossSectionError());
        summary.line(
                "negative weights",
                negative + " events, " + Numbers.rounded(100 * totals.negativeShare(), 3) + "% of the sum of |w|");
        summary.put("negative_events", negative);
        summary.put("negative_weight_share", totals.negativeShare());
        int streams = histograms.weightNames().size();
        summary.line(
                "histograms", histograms.results().size() + (streams > 1 ? ", each for " + streams + " weights" : ""));
        summary.put("histograms", histograms.results().size());
        summary.put("weights", histograms.weightNames());
        summary.put("complete", complete);
        summary.put(
                "warnings", histograms.annotation(HistogramSet.WARNING).lines().toList());
        return summary;
    }
}
