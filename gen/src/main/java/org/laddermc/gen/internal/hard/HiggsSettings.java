package org.laddermc.gen.internal.hard;

import org.laddermc.event.collision.Prompt;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Kinds;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Unit;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;

/** The card's section {@code higgs}. */
public final class HiggsSettings {
    public static final Setting<Double> MASS = Setting.ofProcess(
            "higgs.mass", Kinds.number(20, 5000, Unit.GEV), 125.0, "The mass of the Higgs boson, which has no width.");
    public static final Setting<Double> TOP_MASS = Setting.ofProcess(
            "higgs.top-mass",
            Kinds.number(10, Double.POSITIVE_INFINITY, Unit.GEV),
            172.5,
            "The mass of the quark in the loop, which rescales the cross section. .inf is the pure heavy-top limit.");

    private HiggsSettings() {}

    /** Checks what every Higgs process asks of a card, and returns its beams. */
    static Collider beams(CardValues card) {
        if (card.get(Settings.BEAMS).stream().anyMatch(Prompt::isLepton)) {
            throw Settings.BEAMS.error("Higgs production needs two hadron beams");
        }
        if (card.isPaper()) {
            throw Settings.MODEL.error("the paper model has no Higgs boson; take full");
        }
        return Collider.of(card);
    }

    /** Refuses a card whose beams cannot make the Higgs boson together with a further mass. */
    static void requireReach(CardValues card, Collider beams, double further) {
        double energy = Math.sqrt(beams.s());
        double needed = card.get(MASS) + further;
        if (needed >= energy * Beam.MAX_X) {
            Setting<?> blamed =
                    card.changes(MASS) ? MASS : card.changes(Settings.MASS) ? Settings.MASS : Settings.ENERGIES;
            throw blamed.error("the process needs " + Math.round(needed)
                    + " GeV, out of reach of the collision energy of " + Math.round(energy) + " GeV");
        }
    }
}
