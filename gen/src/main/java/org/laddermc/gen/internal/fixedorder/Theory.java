package org.laddermc.gen.internal.fixedorder;

import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.internal.hard.Setup;
import org.laddermc.pdf.Pdf;

/**
 * The QCD inputs of a calculation.
 *
 * @param coefficients those of the scheme that the partons are in
 * @param alphaS the coupling at a scale squared
 */
public record Theory(Partons partons, Coefficients coefficients, DoubleUnaryOperator alphaS) {
    /** The proton's parton densities. */
    @FunctionalInterface
    public interface Partons {
        /** Fills {@code xf} with x·f of all partons, in the order of {@link Densities}. */
        void fill(double x, double q2, double[] xf);
    }

    /** Returns the inputs of a card: its PDF, with the set's own scheme and coupling. */
    public static Theory of(Setup setup) {
        Pdf pdf = setup.pdf();
        return new Theory(
                Densities.of(setup.card(), pdf)::fill,
                pdf.set().isMonteCarloScheme() ? Coefficients.MONTE_CARLO : Coefficients.MSBAR,
                pdf::alphaS);
    }

    /** Returns αs/2π. */
    double coupling(double q2) {
        return alphaS.applyAsDouble(q2) / (2 * Math.PI);
    }
}
