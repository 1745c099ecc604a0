package org.laddermc.event;

import org.jspecify.annotations.Nullable;

/**
 * What an event says of its hard scattering. A value that a file does not give is 0.
 *
 * @param processId the process number
 * @param scale the hard scale in GeV
 * @param partons the partons that enter the hard scattering, if known
 * @param ladders which of the outgoing partons belong to which ladder, for events of this generator
 */
public record Scattering(
        int processId,
        double scale,
        double alphaQed,
        double alphaS,
        @Nullable Partons partons,
        @Nullable Ladders ladders) {
    /**
     * The flavours, momentum fractions and densities x·f of the partons that enter the hard scattering, at
     * {@code scale} GeV. In generated events they are the Born pair, at the inner ends of the ladders.
     */
    public record Partons(int id1, int id2, double x1, double x2, double scale, double xf1, double xf2) {}

    /**
     * The number of rungs of each ladder. The rungs are the last particles of the hard process, in this order, and each
     * ladder runs from the hard vertex outward.
     *
     * @param forward rungs on the side of the first beam
     * @param backward rungs on the side of the second beam
     * @param finalState gluons from the struck quark in deep-inelastic scattering
     */
    public record Ladders(int forward, int backward, int finalState) {
        /** Returns whether a hard process of this many particles can hold these rungs. */
        public boolean fit(int particles) {
            return Math.min(forward, Math.min(backward, finalState)) >= 0
                    && (long) forward + backward + finalState <= particles;
        }
    }
}
