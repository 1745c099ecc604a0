package org.laddermc.analysis.projection;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * The anti-kT jets inside a cut, in falling pT. They are made of the final state without neutrinos, without the
 * prompt charged leptons, dressed within 0.1, and without an undecayed Higgs boson.
 *
 * @param radius the jet radius R
 */
public record Jets(double radius, Cut cut) implements Projection<List<FourVector>> {
    private static final Leptons LEPTONS = Leptons.dressed(0.1, Cut.NONE);

    @Override
    public List<FourVector> project(EventView event) {
        List<Particle> leptonic = new ArrayList<>();
        for (Lepton lepton : event.get(LEPTONS)) {
            leptonic.addAll(lepton.constituents());
        }
        List<FourVector> inputs = new ArrayList<>();
        for (Particle particle : event.get(FinalState.ALL)) {
            if (!Pdg.isNeutrino(particle.id()) && particle.id() != Pdg.HIGGS && !leptonic.contains(particle)) {
                inputs.add(particle.momentum());
            }
        }
        return AntiKt.jets(inputs, radius, cut);
    }
}
