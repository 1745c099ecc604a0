package org.laddermc.event.collision;

import org.laddermc.event.FourVector;

/** Primordial kT: one transverse boost of the partonic system, in the frame where it has no longitudinal momentum. */
final class PrimordialKt {
    private final double mass;
    private final double rapidityFactor;
    private final FourVector before;
    private final FourVector moving;

    PrimordialKt(FourVector system, double x, double y) {
        before = system;
        mass = system.mass();
        rapidityFactor = (system.e() + system.pz()) / Math.sqrt(mass * mass + system.pt2());
        moving = new FourVector(x, y, 0, Math.sqrt(mass * mass + x * x + y * y));
    }

    FourVector apply(FourVector p) {
        return alongBeam(alongBeam(p, 1 / rapidityFactor).fromRestFrameOf(moving, mass), rapidityFactor);
    }

    FourVector undo(FourVector p) {
        return alongBeam(alongBeam(p, 1 / rapidityFactor).toRestFrameOf(moving, mass), rapidityFactor);
    }

    /**
     * Gives each remnant half of the recoil at unchanged mass. Returns false, leaving them as they are, if there is no
     * primordial kT or they lack the energy for it.
     */
    boolean recoil(FourVector[] remnants) {
        if (moving.pt2() == 0) {
            return false;
        }
        FourVector both = remnants[0].plus(remnants[1]).plus(before).minus(apply(before));
        double plus = both.e() + both.pz();
        double minus = both.e() - both.pz();
        double s = plus * minus;
        double mt1 = Math.max(remnants[0].mass2(), 0) + 0.25 * both.pt2();
        double mt2 = Math.max(remnants[1].mass2(), 0) + 0.25 * both.pt2();
        if (!(plus > 0 && Math.sqrt(s) > Math.sqrt(mt1) + Math.sqrt(mt2))) {
            return false;
        }
        double root = Math.sqrt((s - mt1 - mt2) * (s - mt1 - mt2) - 4 * mt1 * mt2);
        double plus1 = plus * (s + mt1 - mt2 + root) / (2 * s);
        double minus2 = minus * (s + mt2 - mt1 + root) / (2 * s);
        remnants[0] = FourVector.lightCone(plus1, mt1 / plus1, 0.5 * both.px(), 0.5 * both.py());
        remnants[1] = FourVector.lightCone(mt2 / minus2, minus2, 0.5 * both.px(), 0.5 * both.py());
        return true;
    }

    private static FourVector alongBeam(FourVector p, double factor) {
        return FourVector.lightCone((p.e() + p.pz()) * factor, (p.e() - p.pz()) / factor, p.px(), p.py());
    }
}
