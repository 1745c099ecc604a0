package org.laddermc.analysis.projection;

import org.laddermc.event.FourVector;

/** A charged lepton and the missing momentum, which stands for its neutrino. */
public record WCandidate(Lepton lepton, FourVector neutrino) {
    /** Returns the pair's momentum. */
    public FourVector momentum() {
        return lepton.momentum().plus(neutrino);
    }

    /** Returns the transverse mass √(2 pT pT' (1 − cos Δφ)). */
    public double transverseMass() {
        return Separation.transverseMass(lepton.momentum(), neutrino);
    }
}
