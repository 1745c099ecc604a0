package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.collision.Prompt;
import org.laddermc.gen.card.CardText;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;
import org.laddermc.pdf.Pdf;

/**
 * A card of W or Z production, checked and with its PDF loaded.
 *
 * @param mass the card's mass window, cut off at the collision energy
 */
public record DrellYanSetup(CardValues card, Collider beams, ElectroweakWeights electroweak, Range mass)
        implements AnnihilationSetup {
    /** The names of the processes. */
    public static final List<String> PROCESSES = List.of("z", "w+", "w-", "w");

    /**
     * Above this mass in GeV, and below this share of the collision energy, the events are within 2% of fixed order.
     */
    private static final double SAFE_MASS = 30;

    static final double SAFE_SHARE = 0.3;

    /** Below this collision energy in GeV the primordial kT outweighs the recoil of the ladders. */
    private static final double UNTUNED_ENERGY = 100;

    /** Reads a card whose process is one of {@link #PROCESSES}. */
    public static DrellYanSetup of(CardValues card) {
        if (card.get(Settings.BEAMS).stream().anyMatch(Prompt::isLepton)) {
            throw Settings.BEAMS.error("W and Z production needs two hadron beams");
        }
        Collider beams = Collider.of(card);
        double energy = Math.sqrt(beams.s());
        Range mass = card.get(Settings.MASS);
        if (mass.min() >= energy * Beam.MAX_X) {
            throw (card.has(Settings.MASS) ? Settings.MASS : Settings.ENERGIES)
                    .error("the mass window starts at " + CardText.number(mass.min())
                            + " GeV, out of reach of the collision energy of " + Math.round(energy) + " GeV");
        }
        for (Pdf pdf : beams.pdfs()) {
            if (mass.min() * mass.min() < pdf.q2Min()) {
                throw Settings.MASS.error(
                        "the window starts at " + CardText.number(mass.min()) + " GeV, below the range of " + pdf.name()
                                + ", which starts at " + (float) Math.sqrt(pdf.q2Min()) + " GeV");
            }
        }
        return new DrellYanSetup(
                card.withDefault(Settings.MC_SCHEME, beams.pdf().set().isMonteCarloScheme()),
                beams,
                ElectroweakWeights.of(card, PROCESSES),
                new Range(mass.min(), Math.min(mass.max(), energy * Beam.MAX_X)));
    }

    /** Cuts that no Born event passes leave only the real emission. */
    @Override
    public String order() {
        return order(card.get(Settings.BOSON_PT).min() > 0
                || (hasChargedLeptons() && card.get(Settings.LEPTON_PT) >= mass.max() / 2));
    }

    @Override
    public List<String> ownWarnings() {
        List<String> found = new ArrayList<>(AnnihilationSetup.super.ownWarnings());
        if (s() < UNTUNED_ENERGY * UNTUNED_ENERGY
                && !card.isPaper()
                && !card.has(Settings.BOSON_KT)
                && !card.has(Settings.INTRINSIC_KT)) {
            found.add("the default of ladder.boson-kt was fitted at 1.8 to 13 TeV, and at this energy it makes"
                    + " most of the"
                    + " pair's pT; set it from data if the pT matters");
        }
        return found;
    }

    @Override
    public boolean nearItsLimits() {
        return mass.min() < SAFE_MASS || minX() > SAFE_SHARE * SAFE_SHARE;
    }
}
