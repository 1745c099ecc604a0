package org.laddermc.analysis.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/** The final-state charged leptons, neutrinos and photons that do not descend from the decay of a hadron or a tau. */
public record PromptParticles() implements Projection<List<Particle>> {
    private static final int DECAYED = 2;

    @Override
    public List<Particle> project(EventView event) {
        List<Particle> all = event.particles();
        boolean[] fromDecay = fromDecay(all);
        List<Particle> prompt = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Particle particle = all.get(i);
            int id = particle.id();
            if (particle.isFinal()
                    && !fromDecay[i]
                    && (id == Pdg.PHOTON || Pdg.isChargedLepton(id) || Pdg.isNeutrino(id))) {
                prompt.add(particle);
            }
        }
        return Collections.unmodifiableList(prompt);
    }

    /** Marks the decayed particles and their descendants. A record need not list parents first and may have loops. */
    private static boolean[] fromDecay(List<Particle> all) {
        boolean[] marked = new boolean[all.size()];
        boolean changed = false;
        for (int i = 0; i < marked.length; i++) {
            Particle particle = all.get(i);
            // Some programs give the beams this status too, but beams have no parents.
            marked[i] = particle.status() == DECAYED
                    && !particle.parents().isEmpty()
                    && (Pdg.isHadron(particle.id()) || Math.abs(particle.id()) == Pdg.TAU);
            changed |= marked[i];
        }
        while (changed) {
            changed = false;
            for (int i = 0; i < marked.length; i++) {
                if (!marked[i] && anyMarked(all.get(i).parents(), marked)) {
                    marked[i] = true;
                    changed = true;
                }
            }
        }
        return marked;
    }

    private static boolean anyMarked(List<Integer> parents, boolean[] marked) {
        for (int parent : parents) {
            if (marked[parent]) {
                return true;
            }
        }
        return false;
    }
}
