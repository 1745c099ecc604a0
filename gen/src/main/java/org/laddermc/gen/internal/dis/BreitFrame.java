package org.laddermc.gen.internal.dis;

import org.laddermc.event.FourVector;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.RandomStream.Azimuth;

/**
 * The way from the Breit frame to the laboratory. In the Breit frame q = (0, 0, 0, −Q), the hadron runs along +z, and
 * the leptons lie in the xz plane at positive x. The transformation leaves the hadron's direction alone, so it is a
 * boost along it, a rotation about it, and a shift of k⊥ in proportion to k⁻.
 */
final class BreitFrame {
    private final boolean hadronFirst;
    private final double hadronPlus;
    private final double leptonMinus;
    private final double y;
    private final double leptonPt;
    private final double boost;
    private final double shift;
    private final Azimuth azimuth;

    /** Creates the frame of an event whose scattered lepton has this azimuth in the laboratory. */
    BreitFrame(Collider beams, DisPoint point, Azimuth azimuth) {
        hadronFirst = beams.first().isHadron();
        this.azimuth = azimuth;
        hadronPlus = beams.get(hadronFirst ? 0 : 1).lightCone();
        leptonMinus = beams.get(hadronFirst ? 1 : 0).lightCone();
        y = point.y();
        double q = Math.sqrt(point.q2());
        shift = -Math.sqrt(1 - y);
        leptonPt = -shift * q;
        boost = y * leptonMinus / q;
    }

    /** Moves an outgoing parton, which must be on shell, to the laboratory. */
    void toLaboratory(Outgoing parton) {
        double x = parton.px + shift * parton.minus;
        double minus = boost * parton.minus;
        double plus = (x * x + parton.py * parton.py + parton.mass * parton.mass) / minus;
        parton.set(
                hadronFirst ? plus : minus,
                hadronFirst ? minus : plus,
                x * azimuth.cos() - parton.py * azimuth.sin(),
                x * azimuth.sin() + parton.py * azimuth.cos());
    }

    FourVector parton(double x) {
        return oriented(x * hadronPlus, 0, 0);
    }

    FourVector lepton() {
        return oriented(0, leptonMinus, 0);
    }

    FourVector scatteredLepton(double mass) {
        double minus = (1 - y) * leptonMinus;
        return oriented((leptonPt * leptonPt + mass * mass) / minus, minus, leptonPt);
    }

    /** Returns the momentum fraction that the hadron must add to give the scattered lepton a mass. */
    double fractionFor(double mass) {
        return mass * mass / ((1 - y) * leptonMinus * hadronPlus);
    }

    private FourVector oriented(double plus, double minus, double pt) {
        double px = pt == 0 ? 0 : pt * azimuth.cos();
        double py = pt == 0 ? 0 : pt * azimuth.sin();
        return hadronFirst ? FourVector.lightCone(plus, minus, px, py) : FourVector.lightCone(minus, plus, px, py);
    }
}
