package org.laddermc.gen.internal.paper;

import java.util.Collections;
import java.util.Comparator;
import org.laddermc.gen.card.CardText;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.Densities;
import org.laddermc.gen.process.Setup;
import org.laddermc.io.Numbers;
import org.laddermc.pdf.Pdf;

/**
 * What the paper's model takes from a card, for every process.
 *
 * @param card the card, with the default of q0
 */
public record PaperInputs(CardValues card, LadderRules rules, Collider beams, boolean keepNegative) {
    /** Allows for the rounding of a set's lowest scale when it is written on a card. */
    private static final double ROUNDING = 1e-6;

    /** Reads a card whose hard scale is at least {@code leastScale}, in GeV. */
    static PaperInputs of(Setup setup, double leastScale) {
        Pdf pdf = Collections.max(setup.beams().pdfs(), Comparator.comparingDouble(Pdf::q2Min));
        double lowest = Math.sqrt(pdf.q2Min());
        CardValues card = setup.card().withDefault(Settings.PAPER_Q0, Math.max(lowest, 1));
        double q0 = card.get(Settings.PAPER_Q0);
        if (q0 < lowest * (1 - ROUNDING)) {
            throw Settings.PAPER_Q0.error(CardText.number(q0) + " GeV is below the range of " + pdf.name()
                    + ", which starts at " + Numbers.rounded(lowest, 6) + " GeV");
        }
        if (q0 >= leastScale) {
            throw Settings.PAPER_Q0.error(CardText.number(q0) + " GeV is not below the least hard scale, "
                    + Numbers.rounded(leastScale, 6) + " GeV");
        }
        LadderRules rules = new LadderRules(card.get(Settings.PAPER_ALPHA_S), q0, LadderRules.SOFT_CUT);
        return new PaperInputs(card, rules, setup.beams(), card.get(Settings.KEEP_NEGATIVE_PDFS));
    }

    /** Fills {@code xf} with x·f at q0 of all partons of the beam on a side, in the order of {@link Densities}. */
    public void fill(int side, double x, double[] xf) {
        Beam beam = beams.get(side);
        double q2 = Math.max(rules.q0() * rules.q0(), beam.densities().pdf().q2Min());
        beam.fill(x, q2, keepNegative, xf);
    }
}
