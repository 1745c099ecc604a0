package org.laddermc.gen.internal.dis;

import java.util.List;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.internal.partons.Recoil;

/** The momenta of the two DIS ladders, in the Breit frame. */
final class DisMomenta {
    private DisMomenta() {}

    /**
     * Takes the initial-state rungs, in increasing μ, from the sum of q and the hadron's parton. A rung has the
     * rapidity ½ ln((1−β) x_in x_out/(x² u)) and lowers the mass squared by Q²(x_in − x_out)/x.
     *
     * @param jet holds that sum, and is left with the momentum of the struck jet
     */
    static void initialState(DisPoint point, List<Rung> rungs, List<Outgoing> partons, Outgoing jet) {
        for (int i = rungs.size() - 1; i >= 0; i--) {
            Rung rung = rungs.get(i);
            double u = rung.mu2() / point.q2();
            double slope = Math.sqrt((1 - (1 - rung.z()) * u) * rung.xParent() * rung.x() / u) / point.x();
            double loss = point.q2() * (1 - rung.z()) * rung.xParent() / point.x();
            Recoil.emit(rung, slope, loss, partons.get(i), jet);
        }
    }

    /**
     * Splits the jet, widest angle first. Each gluon takes the share 1 − z of what is left of k⁻ and k⊥, and has the
     * rung's kT relative to that. The jet is left as the massless struck quark.
     */
    static void finalState(List<Rung> rungs, List<Outgoing> gluons, Outgoing jet) {
        for (int i = 0; i < rungs.size(); i++) {
            Rung rung = rungs.get(i);
            double kt = Math.sqrt(rung.kt2());
            double share = 1 - rung.z();
            double px = share * jet.px + kt * rung.azimuth().cos();
            double py = share * jet.py + kt * rung.azimuth().sin();
            gluons.get(i).set((px * px + py * py) / (share * jet.minus), share * jet.minus, px, py);
            jet.set(0, rung.z() * jet.minus, jet.px - px, jet.py - py);
        }
        jet.plus = (jet.px * jet.px + jet.py * jet.py) / jet.minus;
    }
}
