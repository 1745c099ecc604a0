package org.laddermc.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.laddermc.io.InputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit status. */
final class ErrorReport {
    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 70;

    private ErrorReport() {}

    static int about(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException) {
            return badInput(String.valueOf(failure.getMessage()), err);
        }
        if (failure instanceof InvalidPathException path) {
            return badInput(path.getInput() + ": not a possible file name here (" + path.getReason() + ")", err);
        }
        if (failure instanceof OutOfMemoryError) {
            return badInput(
                    "out of memory; use fewer --threads, or allow more with LADDERMC_JAVA_OPTS=-Xmx4g or the like",
                    err);
        }
        err.println("laddermc: a fault in the program itself; please report it with these lines");
        failure.printStackTrace(err);
        return OUR_FAULT;
    }

    static int aboutUsage(ParameterException failure, PrintWriter err) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            boolean wantsCommand = !failure.getCommandLine().getSubcommands().isEmpty();
            String what = unmatched.isUnknownOption()
                    ? "unknown option"
                    : wantsCommand ? "unknown command" : "extra argument";
            message = what + " '" + unmatched.getUnmatched().get(0) + "'";
            List<String> near = unmatched.getSuggestions();
            if (!near.isEmpty()) {
                message += "; did you mean " + String.join(" or ", near) + "?";
            }
        }
        String command = failure.getCommandLine().getCommandSpec().qualifiedName();
        return badInput(message + " (see '" + command + " --help')", err);
    }

    private static int badInput(String message, PrintWriter err) {
        err.println("laddermc: " + message);
        return BAD_INPUT;
    }
}
