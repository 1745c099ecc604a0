package org.laddermc.event;

/**
 * The colliding particles: the first runs along +z, the second along −z.
 *
 * @param id1 the PDG code of the first
 * @param energy1 its energy in GeV, per nucleon for a nucleus; a target at rest has its mass
 */
public record Beams(int id1, int id2, double energy1, double energy2) {}
