package org.laddermc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.laddermc.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code laddermc} command. */
@Command(name = "laddermc", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT)
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "Generate",
            "Xsec",
            "Analyse",
            "Analyses",
            "Compare",
            "Merge",
            "Convert",
            "Inspect",
            "Display",
            "Pdf",
            "Validate");

    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs a command and returns its status: 0 done, 1 a check failed, 2 bad input. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        for (String name : COMMANDS) {
            if (args.length == 0
                    || args[0].startsWith("-")
                    || name.toLowerCase(Locale.ROOT).equals(args[0])) {
                Class<?> command =
                        Class.forName(Main.class.getModule(), "org.laddermc.cli.command." + name + "Command");
                if (command != null) {
                    line.addSubcommand(command);
                }
            }
        }
        line.setOut(out).setErr(err).setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof InputException) {
                err.println("laddermc: " + failure.getMessage());
                return 2;
            }
            throw failure;
        });
        return line.execute(args);
    }
}
