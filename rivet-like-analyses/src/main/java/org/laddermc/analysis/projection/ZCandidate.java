package org.laddermc.analysis.projection;

import org.laddermc.event.FourVector;

/** A pair of leptons of one flavour and opposite charges. */
public record ZCandidate(Lepton negative, Lepton positive) {
    /** Returns the pair's momentum. */
    public FourVector momentum() {
        return negative.momentum().plus(positive.momentum());
    }

    /** Returns the leptons' PDG code without its sign. */
    public int flavour() {
        return negative.flavour();
    }

    /** Returns the pair's φ*, an angular measure of its pT over its mass. */
    public double phiStar() {
        return Separation.phiStar(negative.momentum(), positive.momentum());
    }
}
