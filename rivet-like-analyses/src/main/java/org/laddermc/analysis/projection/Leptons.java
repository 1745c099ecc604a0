package org.laddermc.analysis.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.LeptonLevel;

/**
 * The prompt electrons, muons and undecayed taus inside a cut, in falling pT. Each prompt photon dresses the nearest
 * lepton within the cone; the cut applies after that.
 *
 * @param cone the dressing cone's radius in (η, φ), 0 for bare leptons
 */
public record Leptons(double cone, Cut cut) implements Projection<List<Lepton>> {
    private static final Comparator<Lepton> FALLING_PT =
            (a, b) -> Double.compare(b.momentum().pt2(), a.momentum().pt2());

    /** Returns the projection for leptons without photons. */
    public static Leptons bare(Cut cut) {
        return new Leptons(0, cut);
    }

    /** Returns the projection for leptons dressed within a cone, usually 0.1. */
    public static Leptons dressed(double cone, Cut cut) {
        return new Leptons(cone, cut);
    }

    @Override
    public List<Lepton> project(EventView event) {
        List<Particle> prompt = event.get(new PromptParticles());
        List<Lepton> leptons = new ArrayList<>(2);
        List<Particle> bare = new ArrayList<>(2);
        for (Particle particle : prompt) {
            if (Pdg.isChargedLepton(particle.id())) {
                leptons.add(new Lepton(particle.id(), particle.momentum(), List.of(particle)));
                bare.add(particle);
            }
        }
        for (Particle particle : prompt) {
            if (particle.id() == Pdg.PHOTON && cone > 0) {
                dress(leptons, LeptonLevel.nearest(bare, particle, cone), particle);
            }
        }
        leptons.removeIf(lepton -> !cut.accepts(lepton.momentum()));
        leptons.sort(FALLING_PT);
        return Collections.unmodifiableList(leptons);
    }

    private static void dress(List<Lepton> leptons, int nearest, Particle photon) {
        if (nearest >= 0) {
            Lepton lepton = leptons.get(nearest);
            List<Particle> parts = new ArrayList<>(lepton.constituents());
            parts.add(photon);
            leptons.set(
                    nearest, new Lepton(lepton.id(), lepton.momentum().plus(photon.momentum()), List.copyOf(parts)));
        }
    }
}
