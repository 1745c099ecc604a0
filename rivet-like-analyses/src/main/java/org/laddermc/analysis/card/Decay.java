package org.laddermc.analysis.card;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.DisEvent;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Lepton;
import org.laddermc.analysis.projection.Leptons;
import org.laddermc.analysis.projection.PromptParticles;
import org.laddermc.analysis.projection.ZFinder;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.LeptonLevel;
import org.laddermc.event.collision.Prompt;

/**
 * The leptons of the hard process: those of a W or a Z, or the scattered one of DIS.
 *
 * @param lepton the negative lepton of a Z, the charged one of a W, or the scattered one
 * @param antilepton the positive lepton of a Z
 * @param neutrino that of a W or a charged current, or the first of a Z's two
 * @param pair the two that make a boson, with the particle before the antiparticle; or none
 */
record Decay(
        @Nullable Lepton lepton,
        @Nullable Lepton antilepton,
        @Nullable Lepton neutrino,
        List<Lepton> pair) {
    static final Leptons DRESSED = Leptons.dressed(LeptonLevel.CONE, Cut.NONE);

    private static final ZFinder Z = new ZFinder(DRESSED, 0, Double.POSITIVE_INFINITY);
    private static final Decay NONE = new Decay(null, null, null, List.of());

    static Decay scattered(EventView event, DisEvent dis) {
        Lepton lepton = dressed(event, dis.scattered());
        return Pdg.isNeutrino(lepton.id())
                ? new Decay(null, null, lepton, List.of())
                : new Decay(lepton, null, null, List.of());
    }

    static Decay ofBoson(EventView event) {
        List<Particle> found = Prompt.pair(event.get(new PromptParticles()));
        if (found.isEmpty()) {
            return NONE;
        }
        if (Pdg.isChargedLepton(found.get(1).id())) {
            return event.get(Z)
                    .map(z -> new Decay(z.negative(), z.positive(), null, List.of(z.negative(), z.positive())))
                    .orElse(NONE);
        }
        Lepton first = dressed(event, found.get(0));
        Lepton second = dressed(event, found.get(1));
        List<Lepton> pair = first.id() > 0 ? List.of(first, second) : List.of(second, first);
        return Pdg.isNeutrino(first.id()) ? new Decay(null, null, first, pair) : new Decay(first, null, second, pair);
    }

    static FourVector bare(Lepton lepton) {
        return lepton.constituents().get(0).momentum();
    }

    @Nullable
    FourVector dressedSum() {
        return pair.isEmpty() ? null : pair.get(0).momentum().plus(pair.get(1).momentum());
    }

    @Nullable
    FourVector bareSum() {
        return pair.isEmpty() ? null : bare(pair.get(0)).plus(bare(pair.get(1)));
    }

    private static Lepton dressed(EventView event, Particle particle) {
        for (Lepton lepton : event.get(DRESSED)) {
            if (lepton.constituents().get(0).equals(particle)) {
                return lepton;
            }
        }
        return new Lepton(particle.id(), particle.momentum(), List.of(particle));
    }
}
