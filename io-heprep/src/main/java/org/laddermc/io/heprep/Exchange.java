package org.laddermc.io.heprep;

import java.util.Optional;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * The lepton's scattering in a deep-inelastic event of this generator, and the Breit frame that it defines.
 *
 * @param parton the parton taken from the hadron
 * @param side +1 if the hadron runs along +z, and else −1
 */
record Exchange(Particle lepton, Particle scattered, Particle parton, int side) {
    static Optional<Exchange> of(Scene scene) {
        if (!scene.hasLadders() || scene.leptons().isEmpty()) {
            return Optional.empty();
        }
        Particle first = scene.incoming().get(0);
        Particle second = scene.incoming().get(1);
        if (Pdg.isParton(first.id()) == Pdg.isParton(second.id())) {
            return Optional.empty();
        }
        Particle scattered = scene.leptons().get(0);
        return Optional.of(
                Pdg.isParton(first.id())
                        ? new Exchange(second, scattered, first, 1)
                        : new Exchange(first, scattered, second, -1));
    }

    int bosonId() {
        int charge = Pdg.threeCharge(lepton.id()) - Pdg.threeCharge(scattered.id());
        return charge == 0 ? Pdg.Z : Integer.signum(charge) * Pdg.W;
    }

    double q2() {
        return -q().mass2();
    }

    double inelasticity() {
        return parton.momentum().dot(q()) / parton.momentum().dot(lepton.momentum());
    }

    /** Returns a momentum in the Breit frame, with the hadron on its own side and the azimuth set to zero. */
    FourVector inBreitFrame(FourVector k) {
        // The Born quark comes in as p and goes out as p + q; both have the light-cone momentum Q.
        FourVector p = parton.momentum().times(q2() / (2 * parton.momentum().dot(q())));
        double withHadron = 2 * k.dot(p.plus(q())) / Math.sqrt(q2());
        double withQuark = 2 * k.dot(p) / Math.sqrt(q2());
        double kt = Math.sqrt(Math.max(withHadron * withQuark - k.mass2(), 0));
        return side > 0
                ? FourVector.lightCone(withHadron, withQuark, kt, 0)
                : FourVector.lightCone(withQuark, withHadron, kt, 0);
    }

    private FourVector q() {
        return lepton.momentum().minus(scattered.momentum());
    }
}
