package org.laddermc.event;

/** A cross section and its statistical error, both in picobarns. */
public record CrossSection(double value, double error) {}
