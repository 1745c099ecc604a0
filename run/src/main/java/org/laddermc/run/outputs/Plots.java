package org.laddermc.run.outputs;

import java.nio.file.Path;
import java.util.List;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramSet;
import org.laddermc.pdf.Uncertainty;
import org.laddermc.report.Comparison;
import org.laddermc.report.PdfRule;
import org.laddermc.report.Sample;

/** Pages of histograms whose PDF bands follow each set's own rule. */
public final class Plots {
    private Plots() {}

    /** Writes the page of one run into a folder, and returns the page's path. */
    public static Path write(Path folder, String label, HistogramSet histograms) {
        return comparison(List.of(new Sample(label, histograms))).write(folder).page();
    }

    /** Starts a comparison of samples. */
    public static Comparison comparison(List<Sample> samples) {
        return new Comparison(samples).pdfRule(pdfRule());
    }

    static PdfRule pdfRule() {
        return (rule, level, values) -> errors(Uncertainty.of(rule, level, values));
    }

    public static Coordinate errors(Uncertainty uncertainty) {
        Uncertainty oneSigma = uncertainty.oneSigma();
        return new Coordinate(oneSigma.central(), oneSigma.minus(), oneSigma.plus());
    }
}
