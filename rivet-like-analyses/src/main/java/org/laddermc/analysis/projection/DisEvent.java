package org.laddermc.analysis.projection;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * The kinematics of deep-inelastic scattering, as the leptons give them.
 *
 * @param hadron the hadron beam, P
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
        FourVector frame = hadron.momentum().times(2 * x()).plus(q());
        double mass = frame.mass();
        FourVector z = unit(q().toRestFrameOf(frame, mass).times(-1));
        FourVector y = unit(cross(z, incoming.momentum().toRestFrameOf(frame, mass)));
        FourVector x = cross(y, z);
        List<FourVector> momenta = new ArrayList<>();
        for (Particle particle : event.get(FinalState.ALL)) {
            if (!Pdg.isNeutrino(particle.id()) && !particle.momentum().equals(scattered.momentum())) {
                FourVector p = particle.momentum().toRestFrameOf(frame, mass);
                momenta.add(new FourVector(-p.dot(x), -p.dot(y), -p.dot(z), p.e()));
            }
        }
        return momenta;
    }

    private static FourVector unit(FourVector v) {
        return new FourVector(v.px(), v.py(), v.pz(), 0).times(1 / v.p());
    }

    private static FourVector cross(FourVector a, FourVector b) {
        return new FourVector(
                a.py() * b.pz() - a.pz() * b.py(),
                a.pz() * b.px() - a.px() * b.pz(),
                a.px() * b.py() - a.py() * b.px(),
                0);
    }
}
