package org.laddermc.gen.internal.qed;

/**
 * A photon k from a pair of mass M, by its invariants y_i = 2p_i·k/M² with the two leptons. It leaves the pair the
 * share z = 1 − y₁ − y₂ of M².
 */
record Photon(double y1, double y2) {
    /** Returns its kT²/M² to massless leptons, by which photons are ordered. */
    double hardness() {
        return y1 * y2;
    }

    /**
     * Returns y₁y₂ times the eikonal factor of two leptons with ρ_i = m_i²/M². This is proportional to the Gram
     * determinant of the three momenta, so it is positive just where they exist.
     */
    double eikonal(double rho1, double rho2) {
        return 2 * (1 - y1 - y2 - rho1 - rho2 - rho1 * y2 / y1 - rho2 * y1 / y2);
    }
}
