package org.laddermc.cli.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.laddermc.histo.Coordinate;
import org.laddermc.io.InputException;
import org.laddermc.pdf.Pdf;
import org.laddermc.pdf.PdfSet;
import org.laddermc.report.Series;
import org.laddermc.run.outputs.Plots;

/** One PDF's x·f of every parton at one scale, with those of its set's other members if they give a band. */
public final class PdfCurves {
    private static final int GLUON_SLOT = 6;

    private final String name;
    private final PdfSet set;
    private final double[] x;
    /** By member, point and parton. */
    private final List<double[][]> members = new ArrayList<>();

    /** Evaluates a PDF; if it is a central member and a band is wanted, also the others, one at a time. */
    public PdfCurves(Pdf pdf, double[] x, double q, boolean band, Consumer<String> warnings) {
        this.x = x.clone();
        set = pdf.set();
        name = pdf.member() == 0 ? set.name() : pdf.name();
        members.add(evaluate(pdf, q));
        if (q * q < pdf.q2Min() || q * q > pdf.q2Max() || x[0] < pdf.xMin()) {
            warnings.accept(name + " is extrapolated: its grid does not cover this x and Q");
        }
        if (band && pdf.member() == 0 && set.size() > 1 && givesBand(warnings)) {
            IntStream.range(1, set.size()).forEach(member -> members.add(evaluate(set.member(member), q)));
        }
    }

    private boolean givesBand(Consumer<String> warnings) {
        try {
            set.requireAllMembers();
            set.requireErrorRule();
            return true;
        } catch (InputException e) {
            warnings.accept(name + " is drawn without a band: " + e.getMessage());
            return false;
        }
    }

    private double[][] evaluate(Pdf pdf, double q) {
        double[][] values = new double[x.length][Pdf.PARTONS];
        for (int i = 0; i < x.length; i++) {
            pdf.xfAll(x[i], q * q, values[i]);
        }
        return values;
    }

    /** Returns the set's name, with the member's number unless it is the central one. */
    public String name() {
        return name;
    }

    /** Returns the curve of a quark or the gluon, multiplied by a factor. */
    public Series curve(int pid, double factor, String label) {
        int slot = pid == 21 ? GLUON_SLOT : pid + GLUON_SLOT;
        double[] central = IntStream.range(0, x.length)
                .mapToDouble(i -> factor * members.get(0)[i][slot])
                .toArray();
        Series line = Series.line(label, x, central);
        if (members.size() == 1) {
            return line;
        }
        List<Coordinate> ranges = IntStream.range(0, x.length)
                .mapToObj(i -> members.stream()
                        .mapToDouble(member -> factor * member[i][slot])
                        .toArray())
                .map(values -> Plots.errors(set.uncertainty(values)))
                .toList();
        return line.with(new Series.Band("68% CL", true, ranges));
    }
}
