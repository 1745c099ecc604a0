package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/** The conservation laws, in both views of an event. */
public final class Conservation {
    private Conservation() {}

    public static void check(Event event, Card card) {
        assertThat(fault(event.hardProcess(), Particle.LHE_INCOMING))
                .as("Les Houches view of event %d of %s", event.number(), card)
                .isEmpty();
        assertThat(fault(event.particles(), Particle.BEAM))
                .as("event %d of %s", event.number(), card)
                .isEmpty();
    }

    private static String fault(List<Particle> particles, int incoming) {
        FourVector balance = FourVector.ZERO;
        double energy = 0;
        int charge = 0;
        Map<Integer, String> lines = new HashMap<>();
        for (Particle particle : particles) {
            FourVector p = particle.momentum();
            if (!(p.e() > 0
                    && Math.abs(p.mass2() - particle.mass() * Math.abs(particle.mass())) < 1e-9 * p.e() * p.e())) {
                return "off shell: " + particle;
            }
            int sign = particle.status() == incoming ? -1 : particle.isFinal() ? 1 : 0;
            balance = balance.plus(p.times(sign));
            energy += sign < 0 ? p.e() : 0;
            charge += sign * Pdg.threeCharge(particle.id());
            boolean gluon = particle.id() == Pdg.GLUON;
            if (Pdg.isParton(particle.id())
                    && ((particle.colour() != 0) != (gluon || particle.id() > 0)
                            || (particle.antiColour() != 0) != (gluon || particle.id() < 0)
                            || particle.colour() == particle.antiColour())) {
                return "wrong colours: " + particle;
            }
            if (sign != 0) {
                lines.merge(particle.colour(), sign > 0 ? "c" : "a", String::concat);
                lines.merge(particle.antiColour(), sign > 0 ? "a" : "c", String::concat);
            }
        }
        lines.remove(0);
        if (!lines.values().stream().allMatch(ends -> ends.equals("ca") || ends.equals("ac"))) {
            return "unpaired colour: " + lines;
        }
        return charge == 0 && balance.p() + Math.abs(balance.e()) < 1e-9 * energy ? "" : charge + " " + balance;
    }
}
