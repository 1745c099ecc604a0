package org.laddermc.gen;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Cuts;
import org.laddermc.gen.internal.fixedorder.DisCalculation;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Processes;
import org.laddermc.gen.process.Setup;

/**
 * The inclusive cross section of a card at fixed order, by quadrature and good to about 1e-4. It uses the textbook
 * MSbar coefficient functions, or those of the Monte Carlo scheme for a set that is marked as being in it, and so
 * checks the generator independently.
 *
 * <p>The card's windows in mass, or in Q², x and y, apply; its {@code cuts} do not. Each call computes afresh, in a
 * fraction of a second. Instances are immutable and may be shared between threads.
 */
public final class FixedOrder {
    private final Calculation calculation;
    private final Setup setup;
    private final List<String> warnings;

    private FixedOrder(Processes.Prepared<?> process) {
        setup = process.setup();
        calculation = process.fixedOrder();
        CardValues card = setup.card();
        List<String> all = new ArrayList<>(setup.warnings());
        String cuts = Cuts.of(card);
        if (!cuts.isEmpty()) {
            all.add("the fixed-order cross sections are inclusive and do not apply " + cuts
                    + "; generate events for the cross section after cuts");
        }
        if (card.isPaper()) {
            all.add("the fixed-order cross sections take the evolution and coupling of the PDF set, and are not those"
                    + " of the paper model");
        }
        warnings = List.copyOf(all);
    }

    /**
     * Checks a card and loads its PDF.
     *
     * @throws SettingException if the card is wrong
     */
    public static FixedOrder of(Card card) {
        return SettingException.from(() -> new FixedOrder(Processes.prepare(card.values())));
    }

    /** Returns the leading-order cross section in pb, with the card's PDF at the hard scale. */
    public double lo() {
        return lo(1, 1);
    }

    /** Returns the leading-order cross section in pb, with μ_R and μ_F multiplied by these positive factors. */
    public double lo(double renormalisation, double factorisation) {
        return calculation.lo(scales(renormalisation, factorisation));
    }

    /** Returns the NLO cross section in pb, with both scales at the mass of what the partons make, or at Q. */
    public double nlo() {
        return nlo(1, 1);
    }

    /** Returns the NLO cross section in pb, with μ_R and μ_F multiplied by these positive factors. */
    public double nlo(double renormalisation, double factorisation) {
        return calculation.nlo(scales(renormalisation, factorisation));
    }

    private static Calculation.Scales scales(double renormalisation, double factorisation) {
        if (!(renormalisation > 0 && factorisation > 0 && Double.isFinite(renormalisation * factorisation))) {
            throw new IllegalArgumentException(
                    "scale factors must be positive and finite, not " + renormalisation + " and " + factorisation);
        }
        return new Calculation.Scales(renormalisation, factorisation);
    }

    /**
     * Returns dσ/dx dQ² of deep-inelastic scattering at NLO, in pb/GeV². The card's windows play no part.
     *
     * @throws IllegalArgumentException unless 0 &lt; x &lt; 1 and 0 &lt; y ≤ 1
     * @throws IllegalStateException if the card is for another process
     */
    public double differential(double x, double q2) {
        return dis().differential(x, q2);
    }

    /**
     * Returns the reduced cross section: {@link #differential} times xQ⁴/(2πα²(1 + (1−y)²)) for a neutral current, and
     * times 2πx(1 + Q²/M_W²)²/G_F² for a charged one.
     */
    public double reduced(double x, double q2) {
        return dis().reduced(x, q2);
    }

    /** Returns what the user should know of these numbers, such as that the card's cuts are not applied. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the checked card with its beams, for the commands' summaries. */
    public Setup setup() {
        return setup;
    }

    private DisCalculation dis() {
        if (calculation instanceof DisCalculation dis) {
            return dis;
        }
        throw new IllegalStateException("only deep-inelastic scattering has a cross section in x and Q^2");
    }
}
