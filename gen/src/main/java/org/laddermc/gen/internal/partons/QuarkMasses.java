package org.laddermc.gen.internal.partons;

import java.util.List;
import org.laddermc.gen.internal.hard.Masses;

/**
 * Gives outgoing c and b quarks the masses that hadronisers need. In the rest frame of the outgoing system, all
 * three-momenta are scaled by the one factor that conserves energy.
 */
public final class QuarkMasses {
    private QuarkMasses() {}

    /** Returns the sum of the masses that these partons are to have. */
    public static double sum(List<Outgoing> partons) {
        double sum = 0;
        for (int i = 0; i < partons.size(); i++) {
            sum += Masses.of(partons.get(i).id);
        }
        return sum;
    }

    /**
     * Puts a system with no total pT on its mass shells. Afterwards it has the total light-cone momenta {@code plus}
     * and {@code minus}, whose product must exceed the square of its summed masses. A boson keeps the mass it has.
     */
    public static void apply(List<Outgoing> system, double plus, double minus) {
        int count = system.size();
        double oldPlus = 0;
        double oldMinus = 0;
        for (Outgoing particle : system) {
            particle.mass += Masses.of(particle.id);
            oldPlus += particle.plus;
            oldMinus += particle.minus;
        }
        if (count == 1) {
            system.get(0).set(plus, minus, 0, 0);
            return;
        }
        double oldBoost = Math.sqrt(oldPlus / oldMinus);
        double[] pz = new double[count];
        double[] p2 = new double[count];
        for (int i = 0; i < count; i++) {
            Outgoing particle = system.get(i);
            pz[i] = 0.5 * (particle.plus / oldBoost - particle.minus * oldBoost);
            p2[i] = pz[i] * pz[i] + particle.px * particle.px + particle.py * particle.py;
        }
        double factor = factor(system, p2, Math.sqrt(plus * minus));
        double boost = Math.sqrt(plus / minus);
        for (int i = 0; i < count; i++) {
            Outgoing particle = system.get(i);
            double px = factor * particle.px;
            double py = factor * particle.py;
            double mass2 = particle.mass * particle.mass;
            double large = Math.sqrt(mass2 + factor * factor * p2[i]) + factor * Math.abs(pz[i]);
            double small = (mass2 + px * px + py * py) / large;
            particle.set(boost * (pz[i] > 0 ? large : small), (pz[i] > 0 ? small : large) / boost, px, py);
        }
    }

    /** Solves Σ √(m² + f²p²) = energy by Newton's method; the sum is convex in f, so it converges. */
    private static double factor(List<Outgoing> system, double[] p2, double energy) {
        double factor = 1;
        for (int iteration = 0; iteration < 100; iteration++) {
            double excess = -energy;
            double slope = 0;
            for (int i = 0; i < p2.length; i++) {
                double mass = system.get(i).mass;
                double e = Math.sqrt(mass * mass + factor * factor * p2[i]);
                excess += e;
                slope += factor * p2[i] / e;
            }
            double step = excess / slope;
            factor -= step;
            // The next step would be of the order of this one's square.
            if (Math.abs(step) < 1e-7 * factor) {
                break;
            }
        }
        return factor;
    }
}
