package org.laddermc.gen.internal.qed;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.internal.hard.Electroweak;
import org.laddermc.gen.process.RandomStream;

/**
 * The rate of one photon in the decay of a vector boson, with β the leptons' momentum over M/2:
 *
 * <pre>
 * dP = α/(2πβ) dy₁dy₂/(y₁y₂) · F · [2(z − ρ₁ − ρ₂) − 2ρ₁y₂/y₁ − 2ρ₂y₁/y₂ + (y₁² + y₂²)/(1 + ρ₁ + ρ₂)]
 * </pre>
 *
 * F is 1 for a Z, and y₂²/(y₁ + y₂)² for a W, whose lepton 1 is the charged one. The rate is exact for a vector current
 * and for soft photons, and otherwise up to powers of ρ. Photons are drawn under the bound α/π dy₁dy₂/(y₁y₂).
 *
 * @param charged whether the boson is a W
 * @param softCut the least 1 − z, which is the photon's energy over M/2
 */
record PhotonRate(boolean charged, double softCut) {
    /** The greatest ln(y₁/y₂) on the side of a neutrino, where F has fallen below 1e-6. */
    private static final double NEUTRINO_SIDE = 7;

    /** Draws independent photons at the bound, for a charged lepton's ρ. It holds for every lighter pair too. */
    List<Photon> candidates(double rho, RandomStream random) {
        double least = Math.log(rho);
        double span = (charged ? NEUTRINO_SIDE : -least) - least;
        double step = Math.PI / (Electroweak.THOMSON * span);
        List<Photon> found = new ArrayList<>(4);
        for (double energy = Math.exp(-step * random.exponential());
                energy > softCut;
                energy *= Math.exp(-step * random.exponential())) {
            double ratio = Math.exp(least + span * random.uniform());
            double y2 = energy / (1 + ratio);
            found.add(new Photon(ratio * y2, y2));
        }
        return found;
    }

    /** Returns the rate over its bound. */
    double acceptance(Photon photon, double rho1, double rho2) {
        double eikonal = photon.eikonal(rho1, rho2);
        if (eikonal <= 0) {
            return 0;
        }
        double y1 = photon.y1();
        double y2 = photon.y2();
        double rest = 1 - rho1 - rho2;
        double beta = Math.sqrt(rest * rest - 4 * rho1 * rho2);
        double share = charged ? y2 / (y1 + y2) : 1;
        return share * share * (eikonal + (y1 * y1 + y2 * y2) / (1 + rho1 + rho2)) / (2 * beta);
    }
}
