package org.laddermc.gen.internal.fixedorder;

import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Setup;
import org.laddermc.pdf.Pdf;

/**
 * The QCD inputs of a calculation.
 *
 * @param coefficients those of the scheme that the partons are in
 * @param alphaS the coupling at a scale squared
 */
public record Theory(Partons partons, Coefficients coefficients, DoubleUnaryOperator alphaS) {
    /** The beams' parton densities. */
    @FunctionalInterface
    public interface Partons {
        /** Fills {@code xf} with x·f of all partons of the beam on a side, in the order of {@link Densities}. */
        void fill(int side, double x, double q2, double[] xf);
    }

    /** Returns the inputs of a card: its PDF, with the set's own scheme and coupling. */
    public static Theory of(Setup setup) {
        Pdf pdf = setup.beams().pdf();
        boolean keepNegative = setup.card().get(Settings.KEEP_NEGATIVE_PDFS);
        return new Theory(
                (side, x, q2, xf) -> setup.beams().get(side).fill(x, q2, keepNegative, xf),
                pdf.set().isMonteCarloScheme() ? Coefficients.MONTE_CARLO : Coefficients.MSBAR,
                pdf::alphaS);
    }

    /** Returns αs/2π. */
    double coupling(double q2) {
        return alphaS.applyAsDouble(q2) / (2 * Math.PI);
    }
}
