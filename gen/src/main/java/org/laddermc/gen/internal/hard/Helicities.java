package org.laddermc.gen.internal.hard;

/** A Born cross section, split by whether the quark and the lepton have the same helicity. */
public record Helicities(double same, double opposite) {
    /** Returns the sum of both. */
    public double total() {
        return same + opposite;
    }
}
