package org.laddermc.cli.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;

/** Finds how far an event's momenta may be off because its file has few digits. */
final class Rounding {
    /** Numbers with fewer digits than this were typed, and are exact. */
    private static final int FEWEST = 4;

    private Rounding() {}

    /** Returns the share of an energy that rounding explains, to some significant digits or to some decimals. */
    static double tolerance(List<Particle> particles) {
        int digits = 0;
        int decimals = 0;
        double softest = Double.POSITIVE_INFINITY;
        for (Particle particle : particles) {
            FourVector p = particle.momentum();
            for (double value : new double[] {p.px(), p.py(), p.pz(), p.e()}) {
                // A change from MeV to GeV disturbs the last of a double's digits.
                BigDecimal text = new BigDecimal(value, new MathContext(14)).stripTrailingZeros();
                digits = Math.max(digits, text.precision());
                decimals = Math.max(decimals, text.scale());
            }
            softest = particle.isFinal() && p.e() > 0 ? Math.min(softest, p.e()) : softest;
        }
        // Rounding E, p and m by half a unit each moves E² − p² − m² by less than four units times E.
        double significant = digits < FEWEST ? 0 : 4 * Math.pow(10, 1 - digits);
        double fixed = decimals < FEWEST ? 0 : 4 * Math.pow(10, -decimals) / softest;
        return Math.max(significant, fixed);
    }
}
