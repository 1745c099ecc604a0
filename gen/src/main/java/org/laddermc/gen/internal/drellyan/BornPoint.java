package org.laddermc.gen.internal.drellyan;

/**
 * The hard process of a Drell–Yan event, before any emission.
 *
 * @param s the boson's mass squared
 * @param quark1 the PDG code of the first beam's quark or antiquark
 * @param x1 its momentum fraction
 * @param sameHelicity the share of the Born cross section in which the quark and the lepton have the same helicity
 */
public record BornPoint(double s, int quark1, int quark2, double x1, double x2, double sameHelicity) {}
