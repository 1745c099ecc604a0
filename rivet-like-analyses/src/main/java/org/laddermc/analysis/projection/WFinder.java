package org.laddermc.analysis.projection;

import java.util.Optional;
import org.laddermc.event.FourVector;

/**
 * The hardest lepton that forms a W candidate with the missing momentum. An event without a neutrino has none.
 *
 * @param minMissingPt the least missing pT in GeV
 * @param minTransverseMass the least transverse mass in GeV
 */
public record WFinder(Leptons leptons, double minMissingPt, double minTransverseMass)
        implements Projection<Optional<WCandidate>> {
    @Override
    public Optional<WCandidate> project(EventView event) {
        FourVector missing = event.get(MissingMomentum.NEUTRINOS);
        if (missing.e() > 0 && missing.pt() >= minMissingPt) {
            for (Lepton lepton : event.get(leptons)) {
                WCandidate pair = new WCandidate(lepton, missing);
                if (pair.transverseMass() >= minTransverseMass) {
                    return Optional.of(pair);
                }
            }
        }
        return Optional.empty();
    }
}
