package org.laddermc.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.card.CardOptions;
import org.laddermc.cli.run.ThreadsOption;
import org.laddermc.cli.validate.CheckPage;
import org.laddermc.cli.validate.CheckTable;
import org.laddermc.gen.validation.Check;
import org.laddermc.gen.validation.Comparison;
import org.laddermc.gen.validation.FullModelChecks;
import org.laddermc.gen.validation.Section;
import org.laddermc.io.InputException;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.engine.Summary;
import org.laddermc.run.outputs.Destinations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures the identities of the paper, and the full model or a card against fixed order. */
@Command(
        name = "validate",
        description = {
            "Checks the generator against the formulas of arXiv:1103.5015 and against fixed order.",
            "With a card, checks that set-up's cross section, rapidity or x, and pT tail against fixed order.",
            "Prints each check's result, expected value and pull, and exits with 1 if one fails."
        })
public final class ValidateCommand implements Callable<Integer> {
    private static final int PRECISE_EFFORT = 10;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "CARD", description = "The YAML card to check, or - for standard input.")
    private @Nullable Path card;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes a setting of the card.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Makes a page of tables and plots in this folder.")
    private @Nullable Path folder;

    @Option(names = "--precision", description = "Makes " + PRECISE_EFFORT + " times as many events.")
    private boolean precise;

    @Option(
            names = "--only",
            paramLabel = "GROUP",
            split = ",",
            description = "Runs only these groups: ${COMPLETION-CANDIDATES}.")
    private List<Check> only = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", description = "The random seed (default: 1).")
    private long seed = 1;

    @Mixin
    private ThreadsOption threads;

    private final Runner runner;

    /** Runs one group of checks. */
    @FunctionalInterface
    interface Runner {
        Section run(Check check, long seed, double effort, int threads);
    }

    /** Creates the command. */
    public ValidateCommand() {
        this(Check::run);
    }

    ValidateCommand(Runner runner) {
        this.runner = runner;
    }

    @Override
    public Integer call() {
        if (seed < 0) {
            throw new InputException("--seed: expected a whole number of at least 0, but found " + seed);
        }
        if (folder != null) {
            Destinations.checkFolder(folder);
        }
        PrintWriter out = spec.commandLine().getOut();
        List<Section> sections = new ArrayList<>();
        for (Supplier<Section> group : groups(precise ? PRECISE_EFFORT : 1)) {
            Section section = group.get();
            sections.add(section);
            out.append(CheckTable.text(section)).append('\n').flush();
        }
        List<Comparison> all = sections.stream()
                .flatMap(section -> section.comparisons().stream())
                .toList();
        String verdict = CheckTable.verdict(all);
        out.println(verdict);
        if (folder != null) {
            String origin = "LadderMC " + Summary.version() + ", seed " + seed + (precise ? ", --precision." : ".");
            out.println("wrote " + CheckPage.write(List.of(verdict, origin), sections, folder));
        }
        return all.stream().allMatch(Comparison::passed) ? 0 : 1;
    }

    private List<Supplier<Section>> groups(double effort) {
        if (card == null) {
            if (!assignments.isEmpty()) {
                throw new InputException("--set: changes a card, but none is given");
            }
            return Stream.of(Check.values())
                    .filter(check -> only.isEmpty() || only.contains(check))
                    .<Supplier<Section>>map(check -> () -> runner.run(check, seed, effort, threads.count()))
                    .toList();
        }
        if (!only.isEmpty()) {
            throw new InputException("--only: picks among the built-in checks, and cannot be given with a card");
        }
        CardInput input = CardOptions.read(card, assignments);
        return List.of(() ->
                input.use(own -> FullModelChecks.run(own.values(), seed, effort, threads.count(), new Warnings(spec))));
    }
}
