package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Range;
import org.laddermc.gen.internal.card.Scope;
import org.laddermc.gen.internal.card.Setting;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.io.InputException;
import org.laddermc.pdf.Pdf;

/** Loads the PDFs that a card names, and checks them against its run. */
public final class Pdfs {
    private Pdfs() {}

    /** Loads a PDF; a failure is charged to the setting that named it. */
    public static Pdf load(Card card, Setting<?> setting, String name) {
        Pdf pdf;
        try {
            pdf = Pdf.load(name);
            if (Scope.FULL.includes(card)) {
                pdf.alphaS(pdf.q2Min());
            }
        } catch (InputException failure) {
            throw setting.error(String.valueOf(failure.getMessage()));
        }
        if (pdf.set().particle() != Pdg.PROTON) {
            throw setting.error(
                    pdf.set().name() + " describes the particle " + pdf.set().particle() + ", not the proton");
        }
        return pdf;
    }

    /** Returns what the user should know of a PDF in a run that takes it at x ≥ minX and in a range of μ_F². */
    public static List<String> warnings(Card card, Pdf pdf, double minX, Range scales2) {
        List<String> found = new ArrayList<>(pdf.warnings());
        String name = pdf.name();
        if (card.get(Settings.NLO)
                && Scope.FULL.includes(card)
                && pdf.set().entry("OrderQCD").orElse("").equals("0")) {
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
