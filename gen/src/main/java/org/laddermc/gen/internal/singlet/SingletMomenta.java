package org.laddermc.gen.internal.singlet;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.internal.partons.QuarkMasses;
import org.laddermc.gen.internal.partons.Recoil;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;

/**
 * The momenta of two ladders and their boson. Starting from the two partons taken from the hadrons, the rungs of both
 * sides are taken off in increasing μ; each lowers the mass squared by its factor z, so the boson is left with ŝ
 * exactly. A rung's rapidity is ±½ ln(x x' S/μ²), plus ±½ ln(1−u) for the one that ends a line.
 */
final class SingletMomenta {
    private final double beamPlus;
    private final double beamMinus;
    private final Singlet born;
    private final Emissions rungs;
    private final List<Outgoing> partons;
    private final Outgoing boson;

    /** The light-cone momenta of the two partons taken from the hadrons. */
    private double plus;

    private double minus;

    /** Prepares to set the momenta of the boson and of the emitted partons, which are in the order of the rungs. */
    SingletMomenta(Collider beams, Singlet born, Emissions rungs, List<Outgoing> partons, Outgoing boson) {
        beamPlus = beams.first().lightCone();
        beamMinus = beams.second().lightCone();
        this.born = born;
        this.rungs = rungs;
        this.partons = partons;
        this.boson = boson;
        plus = beamPlus * outermost(rungs.first(), born.x1());
        minus = beamMinus * outermost(rungs.second(), born.x2());
    }

    private static double outermost(List<Rung> ladder, double bornX) {
        return ladder.isEmpty() ? bornX : ladder.get(ladder.size() - 1).xParent();
    }

    double plus() {
        return plus;
    }

    double minus() {
        return minus;
    }

    /**
     * Takes the massless rungs off.
     *
     * @param tilted whether a rung's direction is measured from its parent's, which has taken the recoil of the rungs
     *     nearer to the hadron, instead of from the beam. The boson then takes only the share z of that recoil.
     */
    void emit(boolean tilted) {
        boson.set(plus, minus, 0, 0);
        double mass2 = plus * minus;
        double[] recoil = new double[4];
        int split = rungs.first().size();
        int f = split - 1;
        int b = rungs.size() - 1;
        while (f >= 0 || b >= split) {
            boolean first =
                    b < split || (f >= 0 && rungs.get(f).mu2() < rungs.get(b).mu2());
            int place = first ? f-- : b--;
            Rung rung = rungs.get(place);
            Outgoing parton = partons.get(place);
            double opening = rung.endsLine() ? Math.max(1 - rung.mu2() / born.s(), Math.ulp(1.0)) : 1;
            double beam = first ? beamPlus : beamMinus;
            double perParent = 1 / (beam * rung.xParent());
            double angle = perParent * Math.sqrt(rung.mu2() * rung.xParent() / (rung.x() * opening));
            double loss = (1 - rung.z()) * mass2;
            if (tilted) {
                int at = first ? 0 : 2;
                double tx = angle * rung.azimuth().cos() + perParent * recoil[at];
                double ty = angle * rung.azimuth().sin() + perParent * recoil[at + 1];
                Recoil.emitToward(tx, ty, first, loss, parton, boson);
                recoil[at] -= parton.px;
                recoil[at + 1] -= parton.py;
            } else {
                Recoil.emit(rung, first ? 1 / angle : angle, loss, parton, boson);
            }
            mass2 *= rung.z();
        }
    }

    /** Gives c and b quarks their masses. Returns false if the hadrons cannot supply them. */
    boolean addMasses() {
        double heavy = QuarkMasses.sum(partons);
        if (heavy == 0) {
            return true;
        }
        // A system too light for its quarks takes what they weigh from the hadrons, at the same rapidity.
        double energy = Math.sqrt(plus * minus);
        double growth = energy > boson.mass + heavy ? 1 : 1 + heavy / energy;
        plus *= growth;
        minus *= growth;
        if (Math.max(x1(), x2()) > Beam.MAX_X) {
            return false;
        }
        List<Outgoing> system = new ArrayList<>(partons.size() + 1);
        system.addAll(partons);
        system.add(boson);
        QuarkMasses.apply(system, plus, minus);
        return true;
    }

    /**
     * Boosts everything along the beam, so that the boson has the Born rapidity plus the move of the first-order rungs.
     * The momentum fraction that grows goes at most half way to the largest one.
     */
    void restoreRapidity() {
        double wanted2 = born.x1() * beamPlus / (born.x2() * beamMinus) * rungs.rapidityFactor2();
        double factor = Math.sqrt(wanted2 * boson.minus / boson.plus);
        factor = factor > 1 ? Math.min(factor, room(x1())) : Math.max(factor, 1 / room(x2()));
        plus *= factor;
        minus /= factor;
        boson.boost(factor);
        for (int i = 0; i < partons.size(); i++) {
            partons.get(i).boost(factor);
        }
    }

    private static double room(double x) {
        return 0.5 * (1 + Beam.MAX_X / x);
    }

    private double x1() {
        return plus / beamPlus;
    }

    private double x2() {
        return minus / beamMinus;
    }
}
