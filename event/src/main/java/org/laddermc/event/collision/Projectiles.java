package org.laddermc.event.collision;

import org.laddermc.event.Beams;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;

/**
 * The hadrons and nuclei that can be beams, by their PDG codes. A run gives a nucleus' energy per nucleon, and its
 * nucleons count as free; a whole collision holds the whole nucleus.
 */
public final class Projectiles {
    /** The neutron. */
    public static final int NEUTRON = 2112;

    /** The π⁺. */
    public static final int PION = 211;

    private static final int NUCLEI = 1_000_000_000;
    private static final double NEUTRON_MASS = 0.939565;
    private static final double PION_MASS = 0.13957;

    private Projectiles() {}

    /** Returns whether a code is a nucleus'. */
    public static boolean isNucleus(int id) {
        return id > NUCLEI && nucleons(id) > 1;
    }

    /** Returns the code of a nucleus, or of its one nucleon. */
    public static int nucleus(int protons, int nucleons) {
        return nucleons > 1 ? NUCLEI + 10_000 * protons + 10 * nucleons : protons == 1 ? Pdg.PROTON : NEUTRON;
    }

    /** Returns the mass number of a nucleus, and 1 for anything else. */
    public static int nucleons(int id) {
        return id > NUCLEI ? Math.max(id / 10 % 1000, 1) : 1;
    }

    /** Returns the number of protons in a nucleus. */
    public static int protons(int id) {
        return id / 10_000 % 1000;
    }

    /** Returns the share of neutrons in a nucleon or a nucleus. */
    public static double neutronShare(int id) {
        return isNucleus(id) ? 1 - (double) protons(id) / nucleons(id) : Math.abs(id) == NEUTRON ? 1 : 0;
    }

    /** Returns the mass in GeV of a nucleon, a pion or a nucleus' mean nucleon, and 0 for anything else. */
    public static double mass(int id) {
        if (Math.abs(id) == PION) {
            return PION_MASS;
        }
        boolean nucleons = isNucleus(id) || Math.abs(id) == Pdg.PROTON || Math.abs(id) == NEUTRON;
        return nucleons ? Pdg.PROTON_MASS + neutronShare(id) * (NEUTRON_MASS - Pdg.PROTON_MASS) : 0;
    }

    /** Returns the momentum of both beams together, with one nucleon of a nucleus. */
    public static FourVector system(Beams beams) {
        return momentum(beams.id1(), beams.energy1(), 1).plus(momentum(beams.id2(), beams.energy2(), -1));
    }

    /** Returns whether one of the beams is a target at rest. */
    public static boolean hasTarget(Beams beams) {
        return isAtRest(beams.id1(), beams.energy1()) || isAtRest(beams.id2(), beams.energy2());
    }

    /** Files round the mass. */
    private static boolean isAtRest(int id, double energy) {
        return energy < 1.01 * mass(id);
    }

    private static FourVector momentum(int id, double given, int direction) {
        double mass = mass(id);
        double energy = Math.max(given, mass);
        return new FourVector(0, 0, direction * Math.sqrt((energy - mass) * (energy + mass)), energy);
    }
}
