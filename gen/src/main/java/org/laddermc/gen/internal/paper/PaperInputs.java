package org.laddermc.gen.internal.paper;

import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.CardText;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.fixedorder.Densities;
import org.laddermc.gen.internal.hard.Setup;
import org.laddermc.io.Numbers;
import org.laddermc.pdf.Pdf;

/**
 * What the paper's model takes from a card, for every process.
 *
 * @param card the card, with the default of q0
 */
public record PaperInputs(Card card, LadderRules rules, Densities densities) {
    /** Allows for the rounding of a set's lowest scale when it is written on a card. */
    private static final double ROUNDING = 1e-6;

    /** Reads a card whose hard scale is at least {@code leastScale}, in GeV. */
    static PaperInputs of(Setup setup, double leastScale) {
        Pdf pdf = setup.pdf();
        double lowest = Math.sqrt(pdf.q2Min());
        Card card = setup.card().withDefault(Settings.PAPER_Q0, Math.max(lowest, 1));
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
        return new PaperInputs(card, rules, Densities.of(card, pdf));
    }

    /** Fills {@code xf} with x·f of all partons at q0, in the order of {@link Densities}. */
    public void fill(double x, double[] xf) {
        densities.fill(x, Math.max(rules.q0() * rules.q0(), densities.pdf().q2Min()), xf);
    }
}
