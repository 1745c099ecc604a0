package org.laddermc.cli.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.laddermc.cli.Warnings;
import org.laddermc.io.InputException;
import org.laddermc.pdf.PdfExport;
import org.laddermc.pdf.PdfLibrary;
import org.laddermc.pdf.PdfSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laddermc pdf export}. */
@Command(name = "export", description = "Writes a set, or one member, as an LHAPDF6 set that other programs can load.")
final class PdfExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SET", description = PdfCommand.SET_HELP)
    private String name;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The new set's folder, whose last part becomes its name.")
    private Path folder;

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description = "mc converts the set to the Monte Carlo scheme. Default: leave it as it is.")
    private @Nullable Scheme scheme;

    private enum Scheme {
        MC,
        MSBAR
    }

    @Override
    public Integer call() {
        PdfLibrary.Selection source = PdfLibrary.standard().find(name);
        if (scheme != null && source.set().isMonteCarloScheme()) {
            if (scheme == Scheme.MSBAR) {
                throw new InputException(name + " is in the Monte Carlo scheme, and cannot be converted back");
            }
            spec.commandLine().getErr().println(name + " is already in the Monte Carlo scheme, so it is only copied.");
        }
        source.load().warnings().forEach(new Warnings(spec));
        PdfSet set =
                scheme == Scheme.MC ? PdfExport.toMonteCarloScheme(source, folder) : PdfExport.copy(source, folder);
        spec.commandLine()
                .getOut()
                .println("Wrote the set " + set.name() + " (" + set.size() + (set.size() == 1 ? " member" : " members")
                        + (set.isMonteCarloScheme() ? ", Monte Carlo scheme" : "") + ") to " + folder
                        + ". LHAPDF finds it with "
                        + folder.toAbsolutePath().normalize().getParent() + " on LHAPDF_DATA_PATH.");
        return 0;
    }
}
