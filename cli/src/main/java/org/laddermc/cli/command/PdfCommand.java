package org.laddermc.cli.command;

import picocli.CommandLine.Command;

/** {@code laddermc pdf}: the commands that work on PDF sets. */
@Command(
        name = "pdf",
        description = "Lists, describes, evaluates, plots and exports PDF sets.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            PdfListCommand.class,
            PdfInfoCommand.class,
            PdfEvalCommand.class,
            PdfPlotCommand.class,
            PdfExportCommand.class,
            PdfEvolveCommand.class
        })
public final class PdfCommand {
    /** The help of a parameter that names a set. */
    static final String SET_HELP = "builtin, a set's name or folder, either with /MEMBER after it, or an LHAPDF id.";
}
