package org.laddermc.gen.internal.hard;

import static org.laddermc.gen.internal.hard.Electroweak.THOMSON;

import org.laddermc.event.Pdg;

/**
 * The photon's coupling at space-like Q²: one loop for each lepton, and for the hadrons one logarithm that starts
 * near the ρ mass and reaches the measured Δα_had(M_Z²).
 */
final class RunningAlpha {
    private static final double HADRONIC_AT_Z = 0.0276;
    private static final double HADRONIC_MASS2 = 0.6;
    private static final double HADRONIC_SLOPE = HADRONIC_AT_Z / Math.log1p(Pdg.Z_MASS * Pdg.Z_MASS / HADRONIC_MASS2);
    private static final double LOOP_CONSTANT = Math.exp(5.0 / 3);

    private RunningAlpha() {}

    static double at(double q2) {
        double loops = loop(Pdg.ELECTRON, q2) * loop(Pdg.MUON, q2) * loop(Pdg.TAU, q2);
        double shift = THOMSON / (3 * Math.PI) * Math.log(loops) + HADRONIC_SLOPE * Math.log(1 + q2 / HADRONIC_MASS2);
        return THOMSON / (1 - shift);
    }

    private static double loop(int lepton, double q2) {
        return 1 + q2 * (1 / (LOOP_CONSTANT * Masses.of(lepton) * Masses.of(lepton)));
    }
}
