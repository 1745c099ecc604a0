package org.laddermc.gen.internal.drellyan;

import java.util.List;
import org.laddermc.event.Beams;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.internal.partons.Recoil;

/**
 * The momenta of two ladders and their boson. Starting from the two partons taken from the hadrons, the rungs of both
 * sides are taken off in increasing μ; each lowers the mass squared by its factor z, so the boson is left with ŝ
 * exactly. A rung's rapidity is ±½ ln(x x' S/μ²), plus ±½ ln(1−u) for the g → qq̄ of the quark line.
 */
final class DrellYanMomenta {
    private DrellYanMomenta() {}

    /**
     * Sets the momenta.
     *
     * @param partons the emitted partons: the first beam's rungs, then the second's
     * @param boson holds the sum of the two incoming partons, and is left with the boson's momentum
     */
    static void assign(
            Beams beams, double s, List<Rung> forward, List<Rung> backward, List<Outgoing> partons, Outgoing boson) {
        double mass2 = boson.plus * boson.minus;
        int f = forward.size() - 1;
        int b = backward.size() - 1;
        while (f >= 0 || b >= 0) {
            boolean first =
                    b < 0 || (f >= 0 && forward.get(f).mu2() < backward.get(b).mu2());
            Rung rung = first ? forward.get(f) : backward.get(b);
            Outgoing parton = partons.get(first ? f-- : forward.size() + b--);
            double opening = rung.endsQuarkLine() ? Math.max(1 - rung.mu2() / s, Math.ulp(1.0)) : 1;
            double slope = 2
                    * (first ? beams.energy1() : beams.energy2())
                    * Math.sqrt(rung.x() * rung.xParent() * opening / rung.mu2());
            Recoil.emit(rung, first ? slope : 1 / slope, (1 - rung.z()) * mass2, parton, boson);
            mass2 *= rung.z();
        }
    }
}
