package org.laddermc.analysis.projection;

import java.util.List;
import org.laddermc.analysis.internal.Clustering;
import org.laddermc.event.FourVector;

/** The inclusive anti-kT algorithm (arXiv:0802.1189), with four-momenta added on merging. */
public final class AntiKt {
    private AntiKt() {}

    /** Returns the jets inside a cut, in falling pT. Momenta exactly along the beam belong to no jet. */
    public static List<FourVector> jets(List<FourVector> momenta, double radius, Cut cut) {
        List<FourVector> jets = Clustering.jets(momenta, Clustering.Algorithm.ANTI_KT, radius);
        jets.removeIf(jet -> !cut.accepts(jet));
        jets.sort((a, b) -> Double.compare(b.pt2(), a.pt2()));
        return List.copyOf(jets);
    }
}
