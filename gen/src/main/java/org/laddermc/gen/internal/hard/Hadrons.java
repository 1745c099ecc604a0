package org.laddermc.gen.internal.hard;

import org.laddermc.event.Beams;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Settings;

/** What every process assumes of its beams. */
public final class Hadrons {
    /** The greatest momentum fraction of a parton. Hadronisers need room for the remnant: Herwig asks 1 − x > 1e-3. */
    public static final double MAX_X = 0.9989;

    private Hadrons() {}

    /** Returns the collision energy squared, without the beams' masses. */
    public static double s(Beams beams) {
        return 4 * beams.energy1() * beams.energy2();
    }

    static Beams beams(Card card) {
        return new Beams(
                card.get(Settings.BEAMS).get(0),
                card.get(Settings.BEAMS).get(1),
                card.get(Settings.ENERGIES).get(0),
                card.get(Settings.ENERGIES).get(1));
    }
}
