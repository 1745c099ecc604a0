package org.laddermc.event.collision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/** Finds the leptons of the hard process from the record alone, so that one rule serves every program's events. */
public final class Prompt {
    private static final int DECAYED = 2;

    private Prompt() {}

    /** Returns those {@linkplain #among among} an event's particles, if it can without building the whole collision. */
    public static List<Particle> of(Event event) {
        CollisionBuilder builder = CollisionBuilder.ifHadronic(event);
        return builder == null ? among(event.particles()) : builder.finals(Prompt::isLeptonOrPhoton);
    }

    /** Returns the final leptons and photons, and the decayed taus, that descend from no hadron or tau decay. */
    public static List<Particle> among(List<Particle> all) {
        boolean[] marked = decays(all);
        List<Particle> prompt = new ArrayList<>();
        for (Particle particle : all) {
            int id = particle.id();
            boolean last = particle.isFinal() || (particle.status() == DECAYED && Math.abs(id) == Pdg.TAU);
            if (last && isLeptonOrPhoton(id) && !anyMarked(particle.parents(), marked)) {
                prompt.add(particle);
            }
        }
        return prompt;
    }

    /**
     * Returns the lepton of largest pT that has an antilepton of its family and the hardest such partner, or none. The
     * first is the charged lepton of a W, and the particle rather than the antiparticle of a Z.
     */
    public static List<Particle> pair(List<Particle> prompt) {
        List<Particle> leptons = new ArrayList<>(prompt);
        leptons.removeIf(particle -> !isLepton(particle.id()));
        leptons.sort((a, b) -> Double.compare(b.momentum().pt2(), a.momentum().pt2()));
        for (Particle one : leptons) {
            for (Particle other : leptons) {
                if (family(one) == -family(other)) {
                    boolean alike = Pdg.isNeutrino(one.id()) == Pdg.isNeutrino(other.id());
                    boolean inOrder = alike ? one.id() > 0 : Pdg.isNeutrino(other.id());
                    return inOrder ? List.of(one, other) : List.of(other, one);
                }
            }
        }
        return List.of();
    }

    /** Returns the lepton of a lepton beam's family that has the most energy. */
    public static Optional<Particle> scattered(List<Particle> prompt, Particle beam) {
        return prompt.stream()
                .filter(particle -> isLepton(particle.id()) && family(particle) == family(beam))
                .max(Comparator.comparingDouble(lepton -> lepton.momentum().e()));
    }

    /** Returns whether a code is that of a charged lepton or a neutrino. */
    public static boolean isLepton(int id) {
        return Pdg.isChargedLepton(id) || Pdg.isNeutrino(id);
    }

    private static boolean isLeptonOrPhoton(int id) {
        return id == Pdg.PHOTON || isLepton(id);
    }

    /** Returns the generation, negative for an antilepton. */
    private static int family(Particle lepton) {
        return Integer.signum(lepton.id()) * ((Math.abs(lepton.id()) - Pdg.ELECTRON) / 2 + 1);
    }

    /** Marks the decayed particles and their descendants. A record need not list parents first and may have loops. */
    private static boolean[] decays(List<Particle> all) {
        boolean[] marked = new boolean[all.size()];
        boolean changed = false;
        for (int i = 0; i < marked.length; i++) {
            Particle particle = all.get(i);
            // Some programs give the beams this status too, but beams have no parents.
            marked[i] = particle.status() == DECAYED
                    && !(particle.parents().isEmpty() && Projectiles.mass(particle.id()) > 0)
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
        for (int i = 0; i < parents.size(); i++) {
            if (marked[parents.get(i)]) {
                return true;
            }
        }
        return false;
    }
}
