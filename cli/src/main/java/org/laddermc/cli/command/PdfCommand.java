package org.laddermc.cli.command;

import org.laddermc.cli.Warnings;
import org.laddermc.pdf.Pdf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code laddermc pdf}: the commands that work on PDF sets. */
@Command(
        name = "pdf",
        description = "Lists, installs, describes, evaluates, plots and exports PDF sets.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            PdfListCommand.class,
            PdfInstallCommand.class,
            PdfInfoCommand.class,
            PdfEvalCommand.class,
            PdfPlotCommand.class,
            PdfExportCommand.class,
            PdfEvolveCommand.class
        })
public final class PdfCommand {
    /** The help of a parameter that names a set. */
    static final String SET_HELP = "builtin, a set's name or folder, either with /MEMBER after it, or an LHAPDF id.";

    /** Loads a member, and prints what is doubtful in it. */
    static Pdf load(String name, CommandSpec command) {
        Pdf pdf = Pdf.load(name);
        pdf.warnings().forEach(new Warnings(command));
        return pdf;
    }
}
