package org.laddermc.cli.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.laddermc.event.Pdg;
import org.laddermc.io.Numbers;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.PdfSet;
import org.laddermc.pdf.qcd.SumRules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laddermc pdf info}. */
@Command(name = "info", description = "Describes a set, and the grid and sum rules of one member.")
final class PdfInfoCommand implements Callable<Integer> {
    private static final List<String> ORDERS = List.of("LO", "NLO", "NNLO", "N3LO");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SET", description = PdfCommand.SET_HELP)
    private String name;

    @Override
    public Integer call() {
        describe(PdfCommand.load(name, spec), spec.commandLine().getOut());
        return 0;
    }

    /** Prints what the command prints. */
    static void describe(Pdf pdf, PrintWriter out) {
        PdfSet set = pdf.set();
        int installed = set.installedMembers();
        row(out, "member", pdf.name() + (pdf.lhapdfId() == 0 ? "" : ", LHAPDF id " + pdf.lhapdfId()));
        set.folder().ifPresent(folder -> row(out, "folder", folder.toString()));
        set.entry("SetDesc").ifPresent(text -> row(out, "description", text));
        set.entry("Authors").ifPresent(text -> row(out, "authors", text));
        set.entry("Reference").ifPresent(text -> row(out, "reference", text));
        row(out, "members", set.size() + (installed < set.size() ? ", of which " + installed + " installed" : ""));
        String level =
                set.entry("ErrorConfLevel").map(cl -> " at " + cl + "% CL").orElse("");
        set.entry("ErrorType").ifPresent(type -> row(out, "errors", type + level));
        set.entry("OrderQCD")
                .map(order -> order.matches("[0-3]") ? ORDERS.get(Integer.parseInt(order)) : order)
                .ifPresent(order -> row(out, "order", order));
        row(out, "scheme", set.isMonteCarloScheme() ? "Monte Carlo" : "MSbar");
        row(out, "partons", pdf.flavours().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        row(out, "x", number(pdf.xMin()) + " to " + number(pdf.xMax()));
        row(out, "Q", number(Math.sqrt(pdf.q2Min())) + " to " + number(Math.sqrt(pdf.q2Max())) + " GeV");
        row(out, "thresholds", "c " + number(pdf.quarkMass(4)) + ", b " + number(pdf.quarkMass(5)) + " GeV");
        row(
                out,
                "alpha_s(MZ)",
                pdf.hasAlphaS() ? Numbers.rounded(pdf.alphaS(Pdg.Z_MASS * Pdg.Z_MASS), 5) : "not given");
        double q2 = Math.max(pdf.q2Min(), Math.min(pdf.q2Max(), Pdg.Z_MASS * Pdg.Z_MASS));
        SumRules sums = SumRules.of(pdf, q2);
        row(
                out,
                "sum rules",
                String.format(
                        Locale.ROOT,
                        "momentum %.4f, u valence %.4f, d valence %.4f (within the grid, at %s GeV)",
                        sums.momentum(),
                        sums.up(),
                        sums.down(),
                        number(Math.sqrt(q2))));
    }

    private static void row(PrintWriter out, String label, String value) {
        out.printf(Locale.ROOT, "%-12s %s%n", label, value);
    }

    private static String number(double value) {
        return Numbers.rounded(value, 6);
    }
}
