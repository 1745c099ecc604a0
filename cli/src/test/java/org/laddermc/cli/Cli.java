package org.laddermc.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of one command line, run in this JVM. */
public record Cli(int status, String out, String err) {
    /** Whether a run logs its progress depends on the speed of the machine. */
    private static final String PROGRESS = "(?m)^laddermc: .* after \\d+ (s|min); .*left.*\n";

    /** Runs a command; paths and numbers may stand among the arguments. */
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
        return new Cli(status, out.toString(), err.toString().replaceAll(PROGRESS, ""));
    }
}
