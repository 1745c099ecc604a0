package org.laddermc.cli.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.Analyses;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.AnalysisRun;
import org.laddermc.analysis.Collider;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.RunInfo;
import org.laddermc.histo.Item;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the analyses, or describes one. */
@Command(name = "analyses", description = "Lists the analyses, or describes one.")
public final class AnalysesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A built-in analysis, or a .java or .jar file.")
    private @Nullable String name;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (name == null) {
            for (Supplier<Analysis> maker : Analyses.builtIn()) {
                Analysis analysis = maker.get();
                out.printf("%-20s %s%n", analysis.name(), analysis.summary());
            }
        } else {
            Analyses.select(List.of(name)).forEach(maker -> describe(maker, out));
        }
        return 0;
    }

    private static void describe(Supplier<Analysis> maker, PrintWriter out) {
        Analysis analysis = maker.get();
        out.println(analysis.name() + (analysis.summary().isEmpty() ? "" : ": " + analysis.summary()));
        if (!analysis.description().isEmpty()) {
            out.println();
            analysis.description().lines().forEach(out::println);
        }
        if (analysis.colliders().isEmpty()) {
            listResults(maker, null, "any beams", out);
        }
        for (Collider collider : analysis.colliders()) {
            double energy = collider.energy() / 2;
            listResults(maker, new Beams(collider.id1(), collider.id2(), energy, energy), collider.toString(), out);
        }
    }

    private static void listResults(Supplier<Analysis> maker, @Nullable Beams beams, String heading, PrintWriter out) {
        RunInfo run = new RunInfo(beams, null, List.of(RunInfo.NOMINAL), 0, List.of(), "");
        List<Item> results = new AnalysisRun(List.of(maker), run)
                .finish(new CrossSection(0, 0))
                .results();
        int width =
                results.stream().mapToInt(item -> item.path().length()).max().orElse(1);
        out.printf("%nFor %s:%n", heading);
        for (Item item : results) {
            String what = item.annotation(Item.TITLE) + "; " + item.annotation(Item.Y_LABEL);
            out.printf("  %-" + width + "s  %s%n", item.path(), what);
        }
    }
}
