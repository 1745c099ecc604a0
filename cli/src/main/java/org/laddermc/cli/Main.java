package org.laddermc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.laddermc.io.InputException;
import org.laddermc.run.engine.Summary;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code laddermc} command. */
@Command(
        name = "laddermc",
        description =
                "Generates W, Z, Higgs and deep-inelastic events at NLO in QCD, and analyses and compares samples.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nTo begin: laddermc generate samples/z-13tev.yaml",
            "The manual and the sample cards are in the folders docs and samples of the installation.",
            "Exit status: 0 done, 1 a check or comparison failed, 2 bad input."
        })
public final class Main {
    /** Each has a class {@code command.<Name>Command}. */
    private static final List<String> COMMANDS = List.of(
            "Generate",
            "Xsec",
            "Analyse",
            "Analyses",
            "Quantities",
            "Compare",
            "Merge",
            "Convert",
            "Inspect",
            "Display",
            "Pdf",
            "Validate",
            "Spark",
            "Classpath",
            "Completion");

    private static final int HELP_WIDTH = 100;

    private Main() {}

    /** Runs a command on the standard output and error, and exits with its status, or with 2 if its text was lost. */
    public static void main(String[] args) {
        StandardOutput stream = new StandardOutput();
        PrintWriter out = new PrintWriter(stream, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        int status = run(out, err, args);
        out.flush();
        System.exit(stream.loss()
                .map(reason -> ErrorReport.about(new InputException("standard output: cannot write: " + reason), err))
                .orElse(status));
    }

    /** Runs a command and returns its status: 0 done, 1 a check failed, 2 bad input. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        // Building a command takes tens of milliseconds, so only the one that is asked for is built.
        List<String> asked = COMMANDS.stream()
                .filter(name -> args.length > 0 && name.toLowerCase(Locale.ROOT).equals(args[0]))
                .toList();
        if (args.length == 0) {
            everyCommand().usage(err);
            return ErrorReport.BAD_INPUT;
        }
        return execute(asked.isEmpty() ? everyCommand() : commandLine(asked), out, err, args);
    }

    /** Runs a command line, and reports a failure as one message. */
    public static int execute(CommandLine line, PrintWriter out, PrintWriter err, String... args) {
        try {
            return line.setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((failure, given) -> ErrorReport.aboutUsage(failure, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> ErrorReport.about(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            return ErrorReport.about(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Returns the whole tree of commands. */
    public static CommandLine everyCommand() {
        return commandLine(COMMANDS).addSubcommand(new CommandLine.HelpCommand());
    }

    private static CommandLine commandLine(List<String> names) {
        CommandLine line = new CommandLine(new Main());
        for (String name : names) {
            Class<?> command = Class.forName(Main.class.getModule(), "org.laddermc.cli.command." + name + "Command");
            if (command != null) {
                line.addSubcommand(command);
            }
        }
        addHelpOptions(line);
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    private static void addHelpOptions(CommandLine command) {
        command.getCommandSpec()
                .mixinStandardHelpOptions(true)
                .versionProvider(() -> new String[] {"LadderMC " + Summary.version()})
                .usageMessage()
                .sortOptions(false)
                .sortSynopsis(false);
        command.getSubcommands().values().forEach(Main::addHelpOptions);
    }
}
