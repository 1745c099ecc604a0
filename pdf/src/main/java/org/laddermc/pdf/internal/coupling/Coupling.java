package org.laddermc.pdf.internal.coupling;

import java.util.stream.Stream;
import org.laddermc.pdf.internal.grid.Metadata;

/** The strong coupling as a function of the scale. */
public sealed interface Coupling permits InterpolatedCoupling, LambdaCoupling, MissingCoupling {
    /** The values of a set's {@code AlphaS_Type} key. */
    enum Type {
        /** From a table. */
        IPOL,
        /** From Λ, by the expansion in 1/ln(Q²/Λ²). */
        ANALYTIC,
        /** From one value, by solving the renormalisation-group equation. */
        ODE
    }

    /** Returns αs at a squared scale in GeV². */
    double alphaS(double q2);

    /** Returns whether the set has a coupling at all. If not, {@link #alphaS} throws. */
    default boolean exists() {
        return !(this instanceof MissingCoupling);
    }

    /** Returns the coupling that the metadata of a member define. */
    static Coupling of(Metadata info) {
        if (Stream.of("Type", "Lambda3", "Lambda4", "Lambda5").noneMatch(key -> info.has("AlphaS_" + key))) {
            return new MissingCoupling(info);
        }
        return switch (info.choice("AlphaS_Type", Type.ANALYTIC)) {
            case IPOL -> InterpolatedCoupling.of(info);
            case ANALYTIC -> LambdaCoupling.of(info);
            case ODE -> RunningCoupling.tabulate(info);
        };
    }
}
