package org.laddermc.gen.internal.qed;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.RandomStream.Azimuth;

/**
 * Two leptons and the photons that they have emitted so far, in the boson's rest frame. Each photon leaves the pair
 * that the earlier ones have left. In that pair's frame one lepton keeps its direction, with the odds x₁² : x₂², where
 * x₁ = 1 − y₂ and x₂ = 1 − y₁. These are the photon's two helicities, so that one photon has the exact angles to the
 * quarks, for the W as for the Z.
 */
final class RadiatingPair {
    private static final FourVector UP = new FourVector(0, 0, 1, 0);
    private static final FourVector DOWN = new FourVector(0, 0, -1, 0);

    private final double[] leptonMass2;
    private final FourVector[] leptons;
    private final List<Emitted> photons = new ArrayList<>(4);
    private FourVector pair;
    private double mass2;
    private FourVector bornAxis = UP;

    /** A photon's momentum, and the lepton (0 or 1) that kept its direction. The two have opposite helicities. */
    record Emitted(FourVector momentum, int kept) {}

    RadiatingPair(double bosonMass, FourVector first, double firstMass, double secondMass) {
        pair = new FourVector(0, 0, 0, bosonMass);
        mass2 = bosonMass * bosonMass;
        leptons = new FourVector[] {first, pair.minus(first)};
        leptonMass2 = new double[] {firstMass * firstMass, secondMass * secondMass};
    }

    /** Returns m²/M² of a lepton in the pair as it is now. */
    double rho(int lepton) {
        return leptonMass2[lepton] / mass2;
    }

    FourVector lepton(int lepton) {
        return leptons[lepton];
    }

    List<Emitted> photons() {
        return photons;
    }

    void emit(Photon photon, RandomStream random) {
        double x1 = 1 - photon.y2();
        double x2 = 1 - photon.y1();
        int kept = random.uniform() * (x1 * x1 + x2 * x2) < x1 * x1 ? 0 : 1;
        double mass = Math.sqrt(mass2);
        FourVector axis = Rotation.direction(leptons[kept].toRestFrameOf(pair, mass));
        if (photons.isEmpty()) {
            bornAxis = axis;
        }

        // Energies and momenta in units of M/2.
        double energy = (kept == 0 ? x1 : x2) + rho(kept) - rho(1 - kept);
        double p = Math.sqrt(energy * energy - 4 * rho(kept));
        double omega = photon.y1() + photon.y2();
        double along = (omega * energy - 2 * (kept == 0 ? photon.y1() : photon.y2())) / p;
        double across = Math.sqrt(2 * photon.hardness() * photon.eikonal(rho(0), rho(1))) / p;

        Azimuth azimuth = random.azimuth();
        FourVector pole = axis.pz() > 0 ? UP : DOWN;
        FourVector k = Rotation.between(pole, axis)
                .apply(new FourVector(across * azimuth.cos(), across * azimuth.sin(), along * pole.pz(), omega))
                .times(0.5 * mass)
                .fromRestFrameOf(pair, mass);
        leptons[kept] = new FourVector(p * axis.px(), p * axis.py(), p * axis.pz(), energy)
                .times(0.5 * mass)
                .fromRestFrameOf(pair, mass);
        pair = pair.minus(k);
        mass2 *= 1 - omega;
        leptons[1 - kept] = pair.minus(leptons[kept]);
        photons.add(new Emitted(k, kept));
    }

    /**
     * Turns everything so that the lepton that the first photon left alone has its Born direction again. The record
     * then tells the Born leptons.
     */
    void restoreAxis() {
        if (photons.size() > 1) {
            Rotation back = Rotation.between(Rotation.direction(leptons[photons.get(0).kept]), bornAxis);
            leptons[0] = back.apply(leptons[0]);
            leptons[1] = back.apply(leptons[1]);
            photons.replaceAll(one -> new Emitted(back.apply(one.momentum), one.kept));
        }
    }
}
