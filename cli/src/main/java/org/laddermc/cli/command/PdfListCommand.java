package org.laddermc.cli.command;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.laddermc.cli.Warnings;
import org.laddermc.io.InputException;
import org.laddermc.pdf.PdfLibrary;
import org.laddermc.pdf.PdfSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laddermc pdf list}. */
@Command(name = "list", description = "Lists the built-in set and the installed ones.")
final class PdfListCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FOLDER",
            description = "Folders of sets. Default: LHAPDF_DATA_PATH, LHAPATH and LHAPDF's usual install folders.")
    private List<Path> folders = List.of();

    @Override
    public Integer call() {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new InputException(folder + ": no such folder");
            }
        }
        PdfLibrary library = folders.isEmpty() ? PdfLibrary.standard() : new PdfLibrary(folders);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Warnings warnings = new Warnings(spec);
        List<PdfSet> sets = library.sets(damaged -> warnings.accept("left out " + damaged.getMessage()));
        int width = sets.stream().mapToInt(set -> set.name().length()).max().orElse(1);
        String row = "%-" + width + "s  %8s  %10s  %s%n";
        out.printf(Locale.ROOT, row, "name", "id", "members", "folder");
        for (PdfSet set : sets) {
            int installed = set.installedMembers();
            out.printf(
                    Locale.ROOT,
                    row,
                    set.name(),
                    set.lhapdfId() == 0 ? "-" : set.lhapdfId(),
                    (installed < set.size() ? installed + " of " : "") + set.size(),
                    set.folder().map(Path::toString).orElse("-"));
        }
        if (folders.isEmpty() && sets.size() == 1) {
            err.println("No installed set was found in " + library.folders() + ". Name yours in LHAPDF_DATA_PATH.");
        }
        return 0;
    }
}
