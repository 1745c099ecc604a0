package org.laddermc.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.plots.PdfCurves;
import org.laddermc.histo.Axis;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.report.Figure;
import org.laddermc.report.Page;
import org.laddermc.report.Plot;
import org.laddermc.run.outputs.Destinations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laddermc pdf plot}. */
@Command(name = "plot", description = "Draws x*f of one set or several, with error bands and ratios to the first.")
final class PdfPlotCommand implements Callable<Integer> {
    private static final int GLUON = 21;
    private static final int STEPS = 160;
    private static final List<Integer> USUAL_PARTONS = List.of(GLUON, 2, 1, -2, -1, 3, 4);

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SET", arity = "1..*", description = PdfCommand.SET_HELP)
    private List<String> names = List.of();

    @Option(
            names = "--out",
            paramLabel = "PATH",
            required = true,
            description = "A folder for a page of all plots, or an .svg, .pdf or .png file for one.")
    private Path out;

    @Option(
            names = "--pid",
            paramLabel = "P",
            split = ",",
            description = "The partons' PDG codes; 21 or 0 is the gluon. Default: 21,2,1,-2,-1,3,4.")
    private List<Integer> pids = List.of();

    @Option(names = "--q", paramLabel = "Q", description = "The scale, in GeV. Default: 100.")
    private double q = 100;

    @Option(names = "--x-min", paramLabel = "X", description = "The lowest x. Default: 1e-4.")
    private double xMin = 1e-4;

    @Option(names = "--x-max", paramLabel = "X", description = "The highest x. Default: 0.9.")
    private double xMax = 0.9;

    @Option(names = "--no-bands", description = "Draw only the central members.")
    private boolean noBands;

    @Override
    public Integer call() {
        List<Integer> partons = pids.isEmpty()
                ? USUAL_PARTONS
                : pids.stream().map(pid -> pid == 0 ? GLUON : pid).distinct().toList();
        check(partons);
        double[] x = Axis.logarithmic(STEPS, xMin, xMax).edges();
        List<PdfCurves> sets = names.stream()
                .map(name -> new PdfCurves(PdfCommand.load(name, spec), x, q, !noBands, new Warnings(spec)))
                .toList();
        Path written = out;
        if (Figure.writes(out)) {
            (sets.size() == 1 && partons.size() > 1 ? flavours(sets.get(0), partons) : parton(sets, partons.get(0)))
                    .write(out);
        } else {
            written = page(sets, partons).write(out);
        }
        spec.commandLine().getOut().println("Wrote " + written);
        return 0;
    }

    private void check(List<Integer> partons) {
        if (!(q > 1e-3 && q < 1e50)) {
            throw new InputException("--q must be a scale in GeV, not " + q);
        }
        if (!(xMin >= 1e-20 && 1.001 * xMin < xMax && xMax <= 1)) {
            throw new InputException("--x-min and --x-max must rise from above 0 to at most 1");
        }
        if (partons.stream().anyMatch(pid -> pid != GLUON && (pid < -6 || pid > 6))) {
            throw new InputException("--pid takes the quarks -6 to 6 and the gluon 21");
        }
        if (Figure.writes(out)) {
            if (names.size() > 1 && partons.size() > 1) {
                throw new InputException("one plot compares sets for one parton: give one --pid, or a folder as --out");
            }
            Destinations.check(List.of(out), List.of());
        } else if (List.of(".png", ".jpg", ".eps", ".html").contains(FileNames.ending(out))) {
            throw new InputException(out + ": --out must be a folder, or end in .svg, .pdf or .png");
        } else {
            Destinations.checkFolder(out);
        }
    }

    private Page page(List<PdfCurves> sets, List<Integer> partons) {
        Page page = new Page(sets.stream().map(PdfCurves::name).collect(Collectors.joining(", ")));
        if (partons.size() > 1) {
            page.heading("All partons");
            sets.forEach(set -> page.figure(set.name(), flavours(set, partons), List.of()));
        }
        page.heading("Each parton");
        for (int pid : partons) {
            page.figure("x" + letter(pid) + (pid < 0 ? "bar" : ""), parton(sets, pid), List.of());
        }
        return page;
    }

    /** The gluon is divided by 10, as is usual, so that the quarks can be seen beside it. */
    private Plot flavours(PdfCurves set, List<Integer> partons) {
        Plot plot = new Plot(set.name() + ", " + scale()).x("$x$", true).y("$x\\,f(x, Q)$", false);
        for (int pid : partons) {
            plot.add(set.curve(pid, pid == GLUON ? 0.1 : 1, "$" + symbol(pid) + (pid == GLUON ? "/10$" : "$")));
        }
        return plot;
    }

    private Plot parton(List<PdfCurves> sets, int pid) {
        Plot plot = new Plot(scale())
                .x("$x$", true)
                .y("$x\\," + symbol(pid) + "(x, Q)$", false)
                .ratio("Ratio");
        sets.forEach(set -> plot.add(set.curve(pid, 1, set.name())));
        return plot;
    }

    private String scale() {
        return "$Q$ = " + Numbers.rounded(q, 6) + " GeV";
    }

    private static String symbol(int pid) {
        return pid < 0 ? "\\bar " + letter(pid) : letter(pid);
    }

    private static String letter(int pid) {
        return pid == GLUON ? "g" : String.valueOf("duscbt".charAt(Math.abs(pid) - 1));
    }
}
