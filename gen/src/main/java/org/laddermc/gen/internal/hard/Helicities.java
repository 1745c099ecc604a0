package org.laddermc.gen.internal.hard;

/** A Born cross section, split by whether the quark and the lepton have the same helicity. */
public record Helicities(double same, double opposite) {
    /** Returns the sum of both. */
    public double total() {
        return same + opposite;
    }

    /** Returns their mean in a matrix element of which a share has equal helicities. */
    public double mixed(double sameShare) {
        return same * sameShare + opposite * (1 - sameShare);
    }
}
