package org.laddermc.gen.internal.dis;

/**
 * The hard process of a DIS event. The ladders never change its x, Q² and y.
 *
 * @param struck the PDG code of the quark or antiquark that the boson strikes
 * @param outgoing the PDG code of what it becomes
 * @param leftField whether the lepton couples as a left-handed field, so that an antilepton is right-handed
 */
public record DisPoint(double x, double q2, double y, int struck, int outgoing, boolean leftField) {}
