package org.laddermc.event;

/** Particle codes of the Particle Data Group's scheme, and what follows from a code. */
public final class Pdg {
    /** The d quark. */
    public static final int DOWN = 1;
    /** The u quark. */
    public static final int UP = 2;
    /** The c quark. */
    public static final int CHARM = 4;
    /** The b quark. */
    public static final int BOTTOM = 5;
    /** The electron. */
    public static final int ELECTRON = 11;
    /** The negative muon. */
    public static final int MUON = 13;
    /** The negative tau. */
    public static final int TAU = 15;
    /** The gluon. */
    public static final int GLUON = 21;
    /** The photon. */
    public static final int PHOTON = 22;
    /** The Z boson. */
    public static final int Z = 23;
    /** The W⁺ boson. */
    public static final int W = 24;
    /** The Higgs boson. */
    public static final int HIGGS = 25;
    /** The proton. */
    public static final int PROTON = 2212;
    /** The proton's mass in GeV. */
    public static final double PROTON_MASS = 0.93827;

    /** The Z boson's mass in GeV. */
    public static final double Z_MASS = 91.1876;

    private Pdg() {}

    /** Returns whether the code is a quark's or an antiquark's. */
    public static boolean isQuark(int id) {
        return id != 0 && id >= -6 && id <= 6;
    }

    /** Returns whether the code is a quark's, an antiquark's or the gluon's. */
    public static boolean isParton(int id) {
        return id == GLUON || isQuark(id);
    }

    /** Returns whether the code is that of an electron, muon or tau of either charge. */
    public static boolean isChargedLepton(int id) {
        int code = Math.abs(id);
        return code == ELECTRON || code == MUON || code == TAU;
    }

    /** Returns whether the code is a neutrino's or an antineutrino's. */
    public static boolean isNeutrino(int id) {
        return isChargedLepton(id - Integer.signum(id));
    }

    /** Returns whether the code is a meson's or a baryon's. */
    public static boolean isHadron(int id) {
        int code = Math.abs(id);
        return code < 1_000_000_000 && code / 10 % 10 != 0 && code / 100 % 10 != 0;
    }

    /** Returns three times the electric charge of a Standard Model particle, hadron, diquark or nucleus. */
    public static int threeCharge(int id) {
        return Integer.signum(id) * particleThreeCharge(Math.abs(id));
    }

    private static int particleThreeCharge(int code) {
        if (code >= 1_000_000_000) {
            return 3 * (code / 10_000 % 1000);
        }
        if (code % 10_000 < 100) {
            // Superpartners and excited states end in the code of their ordinary partner.
            int partner = code % 100;
            boolean chargedBoson = partner == W || partner == 34 || partner == 37;
            return isQuark(partner) ? quark(partner) : isChargedLepton(partner) ? -3 : chargedBoson ? 3 : 0;
        }
        int first = code / 1000 % 10;
        int second = code / 100 % 10;
        int third = code / 10 % 10;
        if (first != 0) {
            return quark(first) + quark(second) + quark(third);
        }
        return second % 2 == 0 ? quark(second) - quark(third) : quark(third) - quark(second);
    }

    private static int quark(int flavour) {
        return flavour == 0 ? 0 : flavour % 2 == 0 ? 2 : -1;
    }
}
