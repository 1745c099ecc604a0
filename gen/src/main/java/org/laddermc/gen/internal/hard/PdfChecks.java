package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.pdf.Pdf;

/** Checks a PDF against the run that takes it. */
public final class PdfChecks {
    private PdfChecks() {}

    /** Returns what the user should know of a PDF in a run that takes it at x ≥ minX and in a range of μ_F². */
    public static List<String> warnings(CardValues card, Pdf pdf, double minX, Range scales2) {
        List<String> found = new ArrayList<>(pdf.warnings());
        String name = pdf.name();
        if (card.get(Settings.NLO) && pdf.set().entry("OrderQCD").orElse("").equals("0")) {
            found.add(
                    name + " is a leading-order set, so with it the result is not NLO; take an NLO set, or order: lo");
        }
        if (scales2.min() < pdf.q2Min()) {
            found.add("the run takes " + name + " down to Q^2 = " + (float) scales2.min() + " GeV^2, below its grid,"
                    + " which starts at " + (float) pdf.q2Min() + " GeV^2; it is extrapolated there, and not reliable");
        }
        if (minX < pdf.xMin() || scales2.max() > pdf.q2Max()) {
            found.add("the run reaches beyond the grid of " + name + ", which is extrapolated there");
        }
        return found;
    }
}
