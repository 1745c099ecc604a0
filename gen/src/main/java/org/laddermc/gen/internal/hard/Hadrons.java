package org.laddermc.gen.internal.hard;

import org.laddermc.event.Beams;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.Settings;

/** What every process assumes of its beams. */
public final class Hadrons {
    /** The greatest momentum fraction of a parton. Hadronisers need room for the remnant: Herwig asks 1 − x > 1e-3. */
    public static final double MAX_X = 0.9989;

    private Hadrons() {}

    /** Returns E + |p| of the first (side 0) or second (side 1) beam, of which a parton takes the fraction x. */
    public static double lightCone(Beams beams, int side) {
        double energy = side == 0 ? beams.energy1() : beams.energy2();
        double mass = Math.abs(side == 0 ? beams.id1() : beams.id2()) == Pdg.PROTON ? Pdg.PROTON_MASS : 0;
        return energy + Math.sqrt((energy - mass) * (energy + mass));
    }

    /** Returns the S of ŝ = x₁x₂S: the collision energy squared, but for terms of the order of the beams' masses². */
    public static double s(Beams beams) {
        return lightCone(beams, 0) * lightCone(beams, 1);
    }

    static Beams beams(Card card) {
        return new Beams(
                card.get(Settings.BEAMS).get(0),
                card.get(Settings.BEAMS).get(1),
                card.get(Settings.ENERGIES).get(0),
                card.get(Settings.ENERGIES).get(1));
    }
}
