package org.laddermc.gen;

/**
 * One source of uncertainty of a cross section.
 *
 * @param name the source, and how its variations were combined
 * @param plus the upward error in pb
 * @param minus the downward error in pb, as a positive number
 */
public record Uncertainty(String name, double plus, double minus) {}
