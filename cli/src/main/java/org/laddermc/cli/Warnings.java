package org.laddermc.cli;

import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;

/** Prints a command's warnings, each as one line on standard error. */
public record Warnings(CommandSpec command) implements Consumer<String> {
    @Override
    public void accept(String warning) {
        command.commandLine().getErr().println("laddermc: warning: " + warning);
    }
}
