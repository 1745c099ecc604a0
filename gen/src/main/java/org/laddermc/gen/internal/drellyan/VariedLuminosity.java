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
        float[] f1 = varied.densities(0, one.at, one.slot);
        float[] f2 = varied.densities(1, two.at, two.slot);
        float[] k1 = varied.corrections(0, one.at, one.slot);
        float[] k2 = varied.corrections(1, two.at, two.slot);
        for (int i = 0; i < densities.length; i++) {
            double a = nlo ? varied.a(i, one.at) : 0;
            double changed = luminosity.of(f1[i], k1[i], f2[i], k2[i], a);
            densities[i] = changed / value;
            deltas[i] = nlo ? a * luminosity.bornShare(f1[i], f2[i], changed) * luminosity.deltaFactor(a) / rate : 1;
        }
    }
}
