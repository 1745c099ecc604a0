package org.laddermc.analysis.projection;

import java.util.Collections;
import java.util.List;
import org.laddermc.event.Particle;
import org.laddermc.event.collision.Prompt;

/** The final-state charged leptons, neutrinos and photons that do not descend from the decay of a hadron or a tau. */
public record PromptParticles() implements Projection<List<Particle>> {
    @Override
    public List<Particle> project(EventView event) {
        List<Particle> prompt = Prompt.of(event.event());
        prompt.removeIf(particle -> !particle.isFinal());
        return Collections.unmodifiableList(prompt);
    }
}
