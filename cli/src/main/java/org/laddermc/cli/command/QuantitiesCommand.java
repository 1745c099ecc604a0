package org.laddermc.cli.command;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.laddermc.analysis.card.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists what the histograms of a card can use. */
@Command(name = "quantities", description = "Lists the quantities and functions that a card's histograms can use.")
final class QuantitiesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Quantities.help().forEach((heading, names) -> {
            out.println(heading + ":");
            names.forEach((name, meaning) -> out.printf("  %-23s  %s%n", name, meaning));
            out.println();
        });
        out.println(
                "Energies are in GeV. An event that lacks a quantity fills nothing, and fails any comparison with it.");
        return 0;
    }
}
