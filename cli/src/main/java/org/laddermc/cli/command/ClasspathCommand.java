package org.laddermc.cli.command;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the class path, for programs and analyses that are compiled against the library. */
@Command(
        name = "classpath",
        description = {
            "Prints the class path, for Java code that uses LadderMC.",
            "Use it with: java -cp \"$(laddermc classpath)\" Example.java"
        })
public final class ClasspathCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine().getOut().println(System.getProperty("java.class.path"));
        return 0;
    }
}
