package org.laddermc.event;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One collision, in two views. {@link #particles()} is the whole collision, as HepMC holds it and analyses see it.
 * {@link #hardProcess()} is the Les Houches view that a hadroniser wants. Events are immutable.
 */
public final class Event {
    private final long number;
    private final double[] weights;
    private final Scattering scattering;
    private final List<Particle> hardProcess;
    private final @Nullable Collision collision;
    private @Nullable List<Particle> particles;

    private Event(
            long number,
            double[] weights,
            Scattering scattering,
            List<Particle> hardProcess,
            @Nullable Collision collision,
            @Nullable List<Particle> particles) {
        this.number = number;
        this.weights = weights;
        this.scattering = scattering;
        this.hardProcess = hardProcess;
        this.collision = collision;
        this.particles = particles;
    }

    /** Returns an event of which the whole collision is known. It takes over the array and the list. */
    public static Event ofParticles(long number, double[] weights, Scattering scattering, List<Particle> particles) {
        return new Event(number, weights, scattering, List.of(), null, List.copyOf(particles));
    }

    /**
     * Returns an event made from a Les Houches record. It takes over the array and the list.
     *
     * @param collision completes the record, on demand, to the whole collision
     */
    public static Event ofHardProcess(
            long number, double[] weights, Scattering scattering, List<Particle> hardProcess, Collision collision) {
        return new Event(number, weights, scattering, List.copyOf(hardProcess), collision, null);
    }

    /** Returns its number in the sample, from 1 for generated events. */
    public long number() {
        return number;
    }

    /** Returns the nominal weight. The weights of generated events are in pb and average to the cross section. */
    public double weight() {
        return weights[0];
    }

    /** Returns the weight that {@link RunInfo#weightNames()} names at this position. */
    public double weight(int index) {
        return weights[index];
    }

    /** Returns the number of weights, at least 1. */
    public int weightCount() {
        return weights.length;
    }

    /** Returns the scale, couplings and incoming partons. */
    public Scattering scattering() {
        return scattering;
    }

    /**
     * Returns the Les Houches view: incoming partons on the beam axis, no beams, remnants or intrinsic kT. It is empty
     * for an event that was read as a whole collision.
     */
    public List<Particle> hardProcess() {
        return hardProcess;
    }

    /** Returns every particle of the collision, with beams, remnants and intrinsic kT. */
    public List<Particle> particles() {
        // Threads may race here: each then builds the same immutable list.
        List<Particle> whole = particles;
        if (whole == null) {
            whole = collision == null ? List.of() : collision.complete(hardProcess);
            particles = whole;
        }
        return whole;
    }
}
