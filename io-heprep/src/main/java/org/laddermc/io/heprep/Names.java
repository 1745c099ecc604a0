package org.laddermc.io.heprep;

import java.util.List;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.Projectiles;

/** The symbols of common particles. A nucleus goes by its mass number, and any other particle by its PDG code. */
final class Names {
    private static final List<String> QUARKS = List.of("d", "u", "s", "c", "b", "t");
    private static final List<String> LEPTONS = List.of("e", "μ", "τ");
    private static final String BAR = "\u0304";

    private Names() {}

    static String of(int id) {
        int code = Math.abs(id);
        String bar = id < 0 ? BAR : "";
        String charge = Pdg.threeCharge(id) > 0 ? "⁺" : "⁻";
        if (Pdg.isQuark(id)) {
            return QUARKS.get(code - 1) + bar;
        }
        if (Pdg.isChargedLepton(id) || Pdg.isNeutrino(id)) {
            return Pdg.isNeutrino(id) ? "ν" + bar : LEPTONS.get((code - Pdg.ELECTRON) / 2) + charge;
        }
        return switch (code) {
            case Pdg.GLUON -> "g";
            case Pdg.PHOTON -> "γ";
            case Pdg.Z -> "Z/γ*";
            case Pdg.W -> "W" + charge;
            case Pdg.HIGGS -> "H";
            case 211 -> "π" + charge;
            case 321 -> "K" + charge;
            case 2112 -> "n" + bar;
            case Pdg.PROTON -> "p" + bar;
            default -> Projectiles.isNucleus(id) ? "A" + Projectiles.nucleons(id) : Integer.toString(id);
        };
    }
}
