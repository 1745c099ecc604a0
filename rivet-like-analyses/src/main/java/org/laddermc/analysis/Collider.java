package org.laddermc.analysis;

import org.laddermc.event.Beams;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.Projectiles;
import org.laddermc.io.Numbers;

/**
 * A kind of collision: two PDG codes, in either order, and the centre-of-mass energy.
 *
 * @param energy √s in GeV
 */
public record Collider(int id1, int id2, double energy) {
    private static final double TOLERANCE = 0.01;

    /** Returns proton–proton collisions at √s in GeV. */
    public static Collider pp(double energy) {
        return new Collider(Pdg.PROTON, Pdg.PROTON, energy);
    }

    /** Returns proton–antiproton collisions at √s in GeV. */
    public static Collider ppbar(double energy) {
        return new Collider(Pdg.PROTON, -Pdg.PROTON, energy);
    }

    /** Returns the collisions of two beams, per nucleon. Masses count if they change √s by 0.1%, as at rest. */
    public static Collider of(Beams beams) {
        double massless = 2 * Math.sqrt(beams.energy1() * beams.energy2());
        double exact = Projectiles.system(beams).mass();
        return new Collider(beams.id1(), beams.id2(), Math.abs(exact - massless) > 1e-3 * exact ? exact : massless);
    }

    /** Returns whether the particles are the same and the energies agree within 1%. */
    public boolean matches(Collider other) {
        boolean same = (id1 == other.id1 && id2 == other.id2) || (id1 == other.id2 && id2 == other.id1);
        return same && Math.abs(other.energy - energy) <= TOLERANCE * energy;
    }

    /** Returns words such as {@code p pbar at 1960 GeV}. */
    @Override
    public String toString() {
        return name(id1) + " " + name(id2) + " at " + Numbers.rounded(energy, 5) + " GeV";
    }

    private static String name(int id) {
        return switch (id) {
            case Pdg.PROTON -> "p";
            case -Pdg.PROTON -> "pbar";
            case Pdg.ELECTRON -> "e-";
            case -Pdg.ELECTRON -> "e+";
            default -> Integer.toString(id);
        };
    }
}
