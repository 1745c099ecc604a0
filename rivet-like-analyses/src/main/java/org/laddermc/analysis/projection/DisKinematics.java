package org.laddermc.analysis.projection;

import java.util.List;
import java.util.Optional;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * The kinematics of a collision of a charged lepton with a hadron, in either direction. The scattered lepton is the
 * most energetic prompt particle that is the beam's lepton or its neutrino; it is not dressed. Other collisions give
 * nothing.
 */
public record DisKinematics() implements Projection<Optional<DisEvent>> {
    @Override
    public Optional<DisEvent> project(EventView event) {
        List<Particle> beams = event.get(new BeamParticles());
        if (beams.isEmpty()) {
            return Optional.empty();
        }
        int side = Pdg.isChargedLepton(beams.get(0).id()) ? 0 : 1;
        Particle incoming = beams.get(side);
        Particle hadron = beams.get(1 - side);
        if (!Pdg.isChargedLepton(incoming.id()) || !Pdg.isHadron(hadron.id())) {
            return Optional.empty();
        }
        int neutrino = incoming.id() + Integer.signum(incoming.id());
        Particle scattered = null;
        for (Particle particle : event.get(new PromptParticles())) {
            if ((particle.id() == incoming.id() || particle.id() == neutrino)
                    && (scattered == null
                            || particle.momentum().e() > scattered.momentum().e())) {
                scattered = particle;
            }
        }
        return Optional.ofNullable(scattered)
                .map(lepton -> new DisEvent(hadron, incoming, lepton))
                .filter(dis -> dis.q2() > 0 && dis.y() > 0);
    }
}
