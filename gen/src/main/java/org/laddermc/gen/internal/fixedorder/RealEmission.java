package org.laddermc.gen.internal.fixedorder;

import org.laddermc.pdf.qcd.Qcd;

/**
 * The real matrix elements over the Born one, as dσ/(σ_Born · αs/2π · dz dβ). With s the partons' squared
 * energy, z = M²/s, β = −t/s and α = −u/s = 1 − z − β; t is the momentum transfer from the emitting beam.
 */
final class RealEmission {
    private RealEmission() {}

    /** q q̄ → V g. */
    static double annihilation(double z, double beta) {
        double alpha = 1 - z - beta;
        return Qcd.CF * (alpha * alpha + beta * beta + 2 * z) / (alpha * beta);
    }

    /** g q → V q, with the gluon from the emitting beam. */
    static double compton(double z, double beta) {
        return Qcd.TR * (1 + beta * beta - 2 * (1 - z - beta) * z) / beta;
    }

    /** g g → H g. */
    static double gluonsToHiggs(double z, double beta) {
        double alpha = 1 - z - beta;
        return Qcd.CA * (1 + Math.pow(z, 4) + Math.pow(alpha, 4) + Math.pow(beta, 4)) / (z * alpha * beta);
    }

    /** q g → H q, with the quark from the emitting beam. */
    static double quarkToHiggs(double z, double beta) {
        double alpha = 1 - z - beta;
        return Qcd.CF * (1 + alpha * alpha) / (z * beta);
    }

    /** q q̄ → H g. */
    static double pairToHiggs(double z, double beta) {
        double alpha = 1 - z - beta;
        return 2 * Qcd.CF * Qcd.CF * (alpha * alpha + beta * beta) / z;
    }
}
