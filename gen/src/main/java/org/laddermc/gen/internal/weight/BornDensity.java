package org.laddermc.gen.internal.weight;

import org.jspecify.annotations.Nullable;
import org.laddermc.gen.internal.sampling.Foam;
import org.laddermc.gen.internal.sampling.SignedChoice;
import org.laddermc.gen.process.RandomStream;

/** A process' density of Born points with its NLO terms, on the unit square. It belongs to one thread. */
public interface BornDensity {
    /** Returns the density at a point, or null outside the phase space. It holds until the next call. */
    @Nullable
    Point at(double[] unit);

    /** Returns just the value of {@link #at}. */
    default double value(double[] unit) {
        Point point = at(unit);
        return point == null ? 0 : point.value();
    }

    /** Returns the sampler of its points. */
    default Foam sampler(RandomStream random) {
        return Foam.adapt(2, 800, this::value, random);
    }

    /** Returns whether, at NLO, an event's rungs multiply its weight by a {@link LadderWeight}. */
    default boolean weighsRungs() {
        return true;
    }

    /** The density at one point, before a flavour is picked. */
    interface Point {
        /** Returns it in pb, summed over flavours without signs, and times {@link #bias}. */
        double value();

        /** Returns the factor by which the point is favoured. */
        default double bias() {
            return 1;
        }

        /** Returns the parts of the flavours. */
        SignedChoice terms();
    }

    /** The part of one choice of flavours at one point. */
    interface Term {
        /** Returns the logarithm of the hard scale squared. */
        double t();

        /**
         * Writes the factors of each variation.
         *
         * @param densities those on the Born density
         * @param deltas those on each δ, for the change in the rate of the rungs that have one
         */
        void vary(VariedTables.Reader varied, double[] densities, double[] deltas);
    }
}
