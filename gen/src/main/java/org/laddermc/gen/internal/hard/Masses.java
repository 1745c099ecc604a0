package org.laddermc.gen.internal.hard;

import org.laddermc.event.Pdg;

/** The masses, in GeV, with which particles are written. Matrix elements and ladders are massless. */
public final class Masses {
    private Masses() {}

    /** Returns the mass of a lepton or an outgoing parton. */
    public static double of(int id) {
        return switch (Math.abs(id)) {
            case Pdg.CHARM -> 1.5;
            case Pdg.BOTTOM -> 4.8;
            case Pdg.ELECTRON -> 0.00051099895;
            case Pdg.MUON -> 0.1056583755;
            case Pdg.TAU -> 1.77686;
            default -> 0;
        };
    }
}
