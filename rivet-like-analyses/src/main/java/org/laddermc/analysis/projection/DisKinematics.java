package org.laddermc.analysis.projection;

import java.util.List;
import java.util.Optional;
import org.laddermc.event.Particle;
import org.laddermc.event.collision.BeamPair;
import org.laddermc.event.collision.Prompt;

/**
 * The kinematics of a collision of a charged lepton or a neutrino with a hadron or with one nucleon of a nucleus, in
 * either direction. The scattered lepton is the most energetic prompt particle of the beam's family; it is not dressed.
 * Other collisions give nothing.
 */
public record DisKinematics() implements Projection<Optional<DisEvent>> {
    @Override
    public Optional<DisEvent> project(EventView event) {
        List<Particle> beams = BeamPair.leptonAndHadron(event.particles());
        if (beams.isEmpty()) {
            return Optional.empty();
        }
        return Prompt.scattered(event.get(new PromptParticles()), beams.get(0))
                .map(lepton -> new DisEvent(beams.get(1), beams.get(0), lepton))
                .filter(dis -> dis.q2() > 0 && dis.y() > 0);
    }
}
