package org.laddermc.analysis.projection;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.analysis.internal.BreitFrame;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * The kinematics of deep-inelastic scattering, as the leptons give them.
 *
 * @param hadron the hadron beam, P; of a nucleus, one nucleon's share
 * @param incoming the lepton beam, l
 * @param scattered the scattered lepton or neutrino, l'
 */
public record DisEvent(Particle hadron, Particle incoming, Particle scattered) {
    /** Returns whether a W boson was exchanged. */
    public boolean isChargedCurrent() {
        return scattered.id() != incoming.id();
    }

    /** Returns the exchanged momentum, q = l − l'. */
    public FourVector q() {
        return incoming.momentum().minus(scattered.momentum());
    }

    /** Returns Q² = −q², in GeV². */
    public double q2() {
        return -q().mass2();
    }

    /** Returns Bjorken's x = Q²/(2P·q). */
    public double x() {
        return q2() / (2 * hadron.momentum().dot(q()));
    }

    /** Returns the inelasticity y = P·q/P·l. */
    public double y() {
        return hadron.momentum().dot(q()) / hadron.momentum().dot(incoming.momentum());
    }

    /** Returns W², the squared mass of the hadronic final state, in GeV². */
    public double w2() {
        return hadron.momentum().plus(q()).mass2();
    }

    /**
     * Returns the momenta of the event's final state, less the scattered lepton and neutrinos, in the Breit frame.
     * There q = (0, 0, −Q) has no energy, the hadron runs along +z, and the leptons' pT points along +x.
     */
    public List<FourVector> hadronicStateInBreitFrame(EventView event) {
        BreitFrame frame = new BreitFrame(hadron.momentum(), incoming.momentum(), q());
        List<FourVector> momenta = new ArrayList<>();
        for (Particle particle : event.get(FinalState.ALL)) {
            if (!Pdg.isNeutrino(particle.id()) && !particle.momentum().equals(scattered.momentum())) {
                momenta.add(frame.fromLaboratory(particle.momentum()));
            }
        }
        return momenta;
    }
}
