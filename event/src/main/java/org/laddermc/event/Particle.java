package org.laddermc.event;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of an event record.
 *
 * @param id the PDG code
 * @param status a HepMC status in {@link Event#particles()}, a Les Houches one in {@link Event#hardProcess()}
 * @param mass the mass it was generated with, in GeV
 * @param colour its colour tag, or 0
 * @param antiColour its anticolour tag, or 0
 * @param parents the positions, from 0, of its parents in the same list; particles with equal parents share a vertex
 * @param showerScale the scale in GeV from which a later final-state shower should start, or 0 if it has none
 * @param details what only other programs' events have
 */
public record Particle(
        int id,
        int status,
        FourVector momentum,
        double mass,
        int colour,
        int antiColour,
        List<Integer> parents,
        double showerScale,
        @Nullable Details details) {
    /** The status of a final-state particle, in both conventions. */
    public static final int FINAL = 1;

    /** The HepMC status of a beam particle. */
    public static final int BEAM = 4;

    /** The HepMC status of a particle that enters the hard process. */
    public static final int INCOMING = 21;

    /** The HepMC status of a resonance of the hard process. */
    public static final int RESONANCE = 22;

    /** The Les Houches status of a particle that enters the hard process. */
    public static final int LHE_INCOMING = -1;

    /** The Les Houches status of a resonance. */
    public static final int LHE_RESONANCE = 2;

    /**
     * Rarely used properties of a particle.
     *
     * @param lifetime the Les Houches cτ, in mm
     * @param spin the Les Houches spin, 9 if unknown
     * @param origin the position (x, y, z, ct) of its production vertex, in mm
     */
    public record Details(double lifetime, double spin, FourVector origin) {
        /** The details of a particle that has none. */
        public static final Details NONE = new Details(0, 9, FourVector.ZERO);
    }

    /** Returns a particle without colour, shower scale or details. */
    public static Particle colourless(int id, int status, FourVector momentum, double mass, List<Integer> parents) {
        return new Particle(id, status, momentum, mass, 0, 0, parents, 0, null);
    }

    /** Returns this particle in another place of a record, or in another frame. */
    public Particle with(int newStatus, FourVector newMomentum, List<Integer> newParents) {
        return new Particle(id, newStatus, newMomentum, mass, colour, antiColour, newParents, showerScale, details);
    }

    /** Returns this particle with another shower scale. */
    public Particle withShowerScale(double scale) {
        return new Particle(id, status, momentum, mass, colour, antiColour, parents, scale, details);
    }

    /** Returns whether it is in the final state. */
    public boolean isFinal() {
        return status == FINAL;
    }
}
