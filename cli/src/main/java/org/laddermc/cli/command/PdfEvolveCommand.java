package org.laddermc.cli.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.laddermc.pdf.PdfSet;
import org.laddermc.pdf.evolution.BuiltInSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code laddermc pdf evolve-builtin}. */
@Command(name = "evolve-builtin", description = "Remakes the files of the built-in set from the MSTW 2008 NLO input.")
final class PdfEvolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the two files.")
    private Path folder;

    @Override
    public Integer call() {
        BuiltInSet.write(folder, PdfSet.BUILT_IN);
        spec.commandLine().getOut().println("Wrote the built-in set to " + folder + ".");
        return 0;
    }
}
