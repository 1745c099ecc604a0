package org.laddermc.gen.internal.drellyan;

import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.gen.internal.weight.VariedTables;

/** The {@link Luminosity} of a Born point for all variations at once. It belongs to one thread. */
final class VariedLuminosity {
    private final Luminosity luminosity;
    private final boolean nlo;

    VariedLuminosity(Luminosity luminosity, boolean nlo) {
        this.luminosity = luminosity;
        this.nlo = nlo;
    }

    /** One of the Born point's partons, by its place in the tables. */
    record Parton(Stencil at, int slot) {}

    /**
     * Writes each variation's factors on the Born density and on each δ.
     *
     * @param value the nominal luminosity
     * @param rate the nominal a·B₀/B, times the factor on each δ
     */
    void vary(
            VariedTables.Reader varied,
            Parton one,
            Parton two,
            double value,
            double rate,
            double[] densities,
            double[] deltas) {
        float[] first = varied.parton(0, one.at, one.slot);
        float[] second = varied.parton(1, two.at, two.slot);
        double[] couplings = varied.a(one.at);
        int count = densities.length;
        double perValue = 1 / value;
        double perRate = 1 / rate;
        for (int i = 0; i < count; i++) {
            double a = nlo ? couplings[i] : 0;
            double changed = luminosity.of(first[i], first[count + i], second[i], second[count + i], a);
            densities[i] = changed * perValue;
            deltas[i] = nlo
                    ? a * luminosity.bornShare(first[i], second[i], changed) * luminosity.deltaFactor(a) * perRate
                    : 1;
        }
    }
}
