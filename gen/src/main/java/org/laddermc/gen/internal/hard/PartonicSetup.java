package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Setup;
import org.laddermc.pdf.Pdf;

/** The set-up of a process that takes partons from PDFs and has electroweak couplings. */
public interface PartonicSetup extends Setup {
    /** Returns the window of the hard scale squared. */
    Range scales2();

    /** Returns the least momentum fraction. */
    double minX();

    /** Returns the warnings that only this process has. */
    List<String> ownWarnings();

    /** Returns {@link #order()} for cuts that no Born event may pass. */
    default String order(boolean needsJet) {
        return needsJet && card().get(Settings.NLO)
                ? "leading order in the jet, which the cuts require"
                : Setup.super.order();
    }

    @Override
    default List<String> warnings() {
        List<String> found = new ArrayList<>(card().doubts());
        Electroweak.warning(card()).ifPresent(found::add);
        found.addAll(ownWarnings());
        double factor2 = card().get(Settings.VARY_SCALES) ? 4 : 1;
        Range reach = new Range(scales2().min() / factor2, scales2().max() * factor2);
        for (Pdf pdf : beams().pdfs()) {
            found.addAll(card().isPaper() ? pdf.warnings() : PdfChecks.warnings(card(), pdf, minX(), reach));
        }
        return found;
    }
}
