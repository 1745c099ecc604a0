package org.laddermc.analysis.projection;

import java.util.List;
import java.util.Optional;
import org.laddermc.event.Pdg;

/**
 * The same-flavour, opposite-charge pair of leptons whose mass is inside a window and nearest to the Z boson's.
 *
 * @param minMass the window's lower end in GeV
 * @param maxMass its upper end, or infinity
 */
public record ZFinder(Leptons leptons, double minMass, double maxMass) implements Projection<Optional<ZCandidate>> {

    @Override
    public Optional<ZCandidate> project(EventView event) {
        List<Lepton> found = event.get(leptons);
        ZCandidate best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Lepton negative : found) {
            for (Lepton positive : found) {
                if (negative.charge() < 0 && positive.id() == -negative.id()) {
                    ZCandidate pair = new ZCandidate(negative, positive);
                    double mass = pair.momentum().mass();
                    if (mass >= minMass && mass < maxMass && Math.abs(mass - Pdg.Z_MASS) < least) {
                        least = Math.abs(mass - Pdg.Z_MASS);
                        best = pair;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
