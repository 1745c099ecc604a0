package org.laddermc.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.card.CardOptions;
import org.laddermc.cli.run.HandOver;
import org.laddermc.cli.run.Interruption;
import org.laddermc.cli.run.Progress;
import org.laddermc.cli.run.RunOptions;
import org.laddermc.cli.run.SummaryOption;
import org.laddermc.cli.run.ThreadsOption;
import org.laddermc.event.EventSink;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Shard;
import org.laddermc.io.FileNames;
import org.laddermc.report.Page;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.engine.EventRun;
import org.laddermc.run.engine.RunSummary;
import org.laddermc.run.engine.RunTotals;
import org.laddermc.run.engine.Summary;
import org.laddermc.run.outputs.OutputPlan;
import org.laddermc.run.outputs.ShardFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Makes the events of a card. */
@Command(
        name = "generate",
        description = {
            "Makes the events of a card, and writes them, their histograms and plots.",
            "--out - streams Les Houches events to standard output. Ctrl-C keeps the events so far."
        })
public final class GenerateCommand implements Callable<Integer> {
    private static final int INTERRUPTED = 130;

    @Spec
    private CommandSpec spec;

    @Mixin
    private CardOptions source;

    @Mixin
    private RunOptions options;

    @Option(
            names = "--plots",
            paramLabel = "DIR",
            description = "Makes a page of plots of the analyses in this folder.")
    private @Nullable Path plots;

    @Mixin
    private SummaryOption report;

    @Mixin
    private ThreadsOption threads;

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Makes only part K of N of the events; K counts from 1.")
    private @Nullable String part;

    @Option(
            names = "--numbered",
            description = "Puts the shard's number into the names of --out, --summary and --plots, as into the card's.")
    private boolean numbered;

    @Override
    public Integer call() {
        CardInput input = options.applyTo(source.read());
        if (part != null) {
            input.override("--shard", Settings.SHARD.key(), part);
        }
        Card card = input.card();
        Shard shard = Shard.of(card.values());
        shard.requireEnough(card.get(Settings.EVENTS));
        if (numbered && !shard.isWhole()) {
            report.rename(file -> ShardFiles.name(shard, file));
            plots = plots == null ? null : ShardFiles.name(shard, plots);
        }
        int workers = threads.count();
        OutputPlan plan =
                input.use(checked -> options.plan(checked, plots, numbered).checked());
        report.checkWith(plan.files(), plan.plots(), List.of(source.file()));
        Warnings warnings = new Warnings(spec);
        if (options.namesAnalyses() && !plan.analysesEvents()) {
            warnings.accept("--analysis does nothing without a histogram file or --plots");
        }
        if (plan.plots() != null && workers > 1) {
            // The set-up begins on one core.
            Page.prepareMeanwhile();
        }
        Generator generator = Progress.ofSetUp(
                spec.commandLine().getErr(), watcher -> input.use(checked -> Generator.of(checked, workers, watcher)));
        generator.warnings().forEach(warnings);
        try (EventSink sink = plan.open(generator.run(), warnings)) {
            return input.use(checked -> run(generator, shard, plan, sink));
        }
    }

    private int run(Generator generator, Shard shard, OutputPlan plan, EventSink sink) {
        PrintWriter err = spec.commandLine().getErr();
        EventRun run = new EventRun(generator);
        try (Interruption interruption = new Interruption()) {
            long start = System.nanoTime();
            RunTotals totals;
            try (Progress progress = new Progress(run.size(), err)) {
                totals = run.into(
                        sink, threads.count(), interruption::requested, progress.watcher(interruption::urgent));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (totals.events() == 0) {
                sink.close();
                err.println("laddermc: interrupted before the first event; nothing was written");
                return INTERRUPTED;
            }
            sink.finish(generator.crossSection());
            boolean interrupted = totals.events() < run.size();
            Summary summary = RunSummary.of(generator, totals, seconds);
            summary.put("interrupted", interrupted);
            describeOutputs(summary, shard, plan);
            HandOver.describe(summary, generator.card(), plan.files());
            report.show(summary, plan.files(), spec.commandLine());
            if (interrupted) {
                err.println("laddermc: interrupted; the outputs are complete files with the " + totals.events()
                        + " events so far");
            }
            return interrupted ? INTERRUPTED : 0;
        }
    }

    private static void describeOutputs(Summary summary, Shard shard, OutputPlan plan) {
        if (!shard.isWhole()) {
            summary.line("shard", shard.toString());
            summary.put("shard", shard.toString());
        }
        summary.put("outputs", plan.files().stream().map(Path::toString).toList());
        plan.files()
                .forEach(file ->
                        summary.line("wrote", FileNames.isStandardStream(file) ? "standard output" : file.toString()));
        if (plan.plots() != null) {
            summary.line("wrote", plan.plots().resolve("index.html").toString());
        } else if (plan.files().isEmpty()) {
            summary.line("wrote", "nothing; name files with --out");
        }
    }
}
