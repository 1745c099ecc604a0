package org.laddermc.cli.command;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.pdf.Pdf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laddermc pdf eval}. */
@Command(name = "eval", description = "Prints x*f, or the strong coupling, at full precision.")
final class PdfEvalCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SET", description = PdfCommand.SET_HELP)
    private String name;

    @Option(
            names = "--pid",
            paramLabel = "P",
            description = "The parton's PDG code; 21 or 0 is the gluon. Default: a line for each parton of the set.")
    private @Nullable Integer pid;

    @Option(names = "--x", paramLabel = "X", description = "The momentum fraction.")
    private @Nullable Double x;

    @Option(names = "--q", paramLabel = "Q", description = "The scale, in GeV.")
    private @Nullable Double q;

    @Option(names = "--q2", paramLabel = "Q2", description = "The scale squared, in place of --q.")
    private @Nullable Double q2;

    @Option(names = "--alpha-s", description = "Print the set's alpha_s at that scale instead.")
    private boolean coupling;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        double scale2 = scale2();
        if (coupling) {
            if (x != null || pid != null) {
                throw new InputException("--alpha-s takes only a scale, not --x or --pid");
            }
            out.println(Numbers.exact(PdfCommand.load(name, spec).alphaS(scale2)));
            return 0;
        }
        if (x == null || !(x > 0 && x <= 1)) {
            throw new InputException(x == null ? "--x is missing" : "--x must be above 0 and at most 1, not " + x);
        }
        Pdf pdf = PdfCommand.load(name, spec);
        if (pid != null) {
            out.println(Numbers.exact(pdf.xf(pid, x, scale2)));
        } else {
            for (int parton : pdf.flavours()) {
                out.println(parton + " " + Numbers.exact(pdf.xf(parton, x, scale2)));
            }
        }
        return 0;
    }

    private double scale2() {
        Double given = q != null ? q : q2;
        if (given == null || q != null && q2 != null) {
            throw new InputException("give the scale once, as --q or as --q2");
        }
        if (!(given > 0 && given < 1e100)) {
            throw new InputException((q != null ? "--q" : "--q2") + " must be positive and finite, not " + given);
        }
        return q != null ? given * given : given;
    }
}
