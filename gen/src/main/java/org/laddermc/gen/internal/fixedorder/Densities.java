package org.laddermc.gen.internal.fixedorder;

import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.pdf.Pdf;

/** A card's parton densities: its PDF, and what it does with negative values. */
public record Densities(Pdf pdf, boolean keepNegative) {
    /** The place of the gluon among the partons; a quark stands at this plus its PDG code. */
    public static final int GLUON = 6;

    /** Reads the rule for negative values from the card. */
    public static Densities of(Card card, Pdf pdf) {
        return new Densities(pdf, card.get(Settings.KEEP_NEGATIVE_PDFS));
    }

    /** Fills {@code xf} with x·f of all partons of the proton. */
    public void fill(double x, double q2, double[] xf) {
        pdf.xfAll(x, q2, xf);
        for (int i = 0; i < xf.length && !keepNegative; i++) {
            xf[i] = Math.max(xf[i], 0);
        }
    }
}
