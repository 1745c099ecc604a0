package org.laddermc.event.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.BeamPair;
import org.laddermc.event.collision.Vertices;

/** Checks that an event is a possible one. Particles are named by their position, from 1. */
public final class Soundness {
    /** What is checked. */
    public enum Check {
        /** Four-momentum is conserved, to the tolerance times the incoming energy. */
        MOMENTUM,
        /** Final particles have E² − p² = m², to the tolerance times the square of their energy. */
        MASS_SHELL,
        /** Electric charge is conserved. */
        CHARGE,
        /** Colour tags suit their particles and come in pairs. */
        COLOUR,
        /** Two particles come in, every other has parents, final ones have no products, and there is no cycle. */
        GRAPH,
        /** No final particle has negative energy, and partons have colour tags. Real samples fail this now and then. */
        CONVENTION
    }

    /** A failed check. */
    public record Problem(Check check, String description) {}

    private final List<Particle> particles;
    private final List<Particle> incoming;
    private final double tolerance;
    private final Charges charges;
    private final List<Problem> problems = new ArrayList<>();

    private Soundness(List<Particle> particles, List<Particle> incoming, double tolerance, Charges charges) {
        this.particles = particles;
        this.incoming = incoming;
        this.tolerance = tolerance;
        this.charges = charges;
    }

    /** As {@link #problems(Event, double, Charges)}, for particles of the Standard Model. */
    public static List<Problem> problems(Event event, double tolerance) {
        return problems(event, tolerance, Charges.STANDARD);
    }

    /**
     * Returns the problems of both views of an event, at most one of each kind in each. Every vertex must conserve
     * momentum and charge, except in another program's whole collision, where showers leave recoils unrecorded.
     */
    public static List<Problem> problems(Event event, double tolerance, Charges charges) {
        if (event.hardProcessSize() == 0) {
            return ofCollision(event.particles(), tolerance, charges, false);
        }
        List<Problem> problems = ofHardProcess(event.hardProcess(), tolerance, charges);
        // The rest of a collision from a Les Houches file is our own addition, and no part of that file.
        return problems.isEmpty() && event.notes() == null
                ? ofCollision(event.particles(), tolerance, charges, true)
                : problems;
    }

    private static List<Problem> ofHardProcess(List<Particle> particles, double tolerance, Charges charges) {
        List<Particle> incoming = particles.stream()
                .filter(particle -> particle.status() == Particle.LHE_INCOMING)
                .toList();
        return new Soundness(particles, incoming, tolerance, charges).check(true);
    }

    private static List<Problem> ofCollision(
            List<Particle> particles, double tolerance, Charges charges, boolean strict) {
        return new Soundness(particles, BeamPair.among(particles), tolerance, charges).check(strict);
    }

    private List<Problem> check(boolean strict) {
        Vertices vertices = new Vertices(particles);
        graph(vertices);
        if (!incoming.isEmpty()) {
            Balance total = new Balance();
            incoming.forEach(total::enter);
            particles.stream().filter(Particle::isFinal).forEach(total::leave);
            judge(total, "the final state");
            if (strict) {
                everyVertex(vertices);
            }
        }
        massShell();
        if (particles.stream().anyMatch(p -> (strict || p.isFinal()) && (p.colour() != 0 || p.antiColour() != 0))) {
            colour(strict);
        } else if (strict && particles.stream().anyMatch(particle -> Pdg.isParton(particle.id()))) {
            report(Check.CONVENTION, "no parton has a colour tag");
        }
        return List.copyOf(problems);
    }

    private void graph(Vertices vertices) {
        if (incoming.isEmpty() || incoming.size() > 2) {
            report(Check.GRAPH, "the event has no pair of incoming particles");
        }
        if (!vertices.isOrdered() && vertices.causalOrder().length < particles.size()) {
            report(Check.GRAPH, "a particle is its own ancestor");
        }
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            if (particle.isFinal() && vertices.end(i) != Vertices.NONE) {
                report(Check.GRAPH, "particle " + (i + 1) + " is final but has products");
            } else if (particle.isFinal() && particle.parents().isEmpty()) {
                report(Check.GRAPH, "particle " + (i + 1) + " is final but has no parents");
            }
        }
    }

    private void everyVertex(Vertices vertices) {
        Balance[] balances = new Balance[vertices.count()];
        for (int vertex = 0; vertex < balances.length; vertex++) {
            balances[vertex] = new Balance();
        }
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            // Other statuses mark lines that only document the event.
            boolean documentation = particle.status() == 3 || particle.status() < Particle.LHE_INCOMING;
            if (documentation) {
                return;
            }
            if (vertices.end(i) != Vertices.NONE) {
                balances[vertices.end(i)].enter(particle);
            }
            if (vertices.production(i) != Vertices.NONE) {
                balances[vertices.production(i)].leave(particle);
            }
        }
        for (int vertex = 0; vertex < balances.length; vertex++) {
            judge(balances[vertex], "the vertex of particle " + (vertices.firstIncoming(vertex) + 1));
        }
    }

    private void judge(Balance balance, String place) {
        FourVector p = balance.momentum;
        double miss =
                Math.max(Math.max(Math.abs(p.px()), Math.abs(p.py())), Math.max(Math.abs(p.pz()), Math.abs(p.e())));
        if (!(miss <= tolerance * balance.energy)) {
            report(Check.MOMENTUM, place + " misses the incoming momentum by " + rough(miss) + " GeV");
        }
        if (balance.threeCharge != 0 && balance.chargesKnown) {
            report(Check.CHARGE, place + " misses the incoming charge by " + rough(-balance.threeCharge / 3.0));
        }
    }

    private void massShell() {
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            FourVector p = particle.momentum();
            double miss = Math.abs(p.mass2() - particle.mass() * Math.abs(particle.mass()));
            if (particle.isFinal() && p.e() < 0) {
                report(Check.CONVENTION, "particle " + (i + 1) + " has negative energy");
            }
            if (particle.isFinal() && !(miss <= tolerance * p.e() * p.e())) {
                report(
                        Check.MASS_SHELL,
                        "particle " + (i + 1) + " has mass " + rough(particle.mass()) + " GeV, energy " + rough(p.e())
                                + " GeV and momentum " + rough(p.p()) + " GeV");
                return;
            }
        }
    }

    private void colour(boolean strict) {
        Map<Integer, int[]> ends = new TreeMap<>();
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            boolean enters = particle.status() == Particle.LHE_INCOMING || (particle.status() == Particle.BEAM);
            if (!enters && !particle.isFinal()) {
                continue;
            }
            if (!coloursSuit(particle)) {
                report(
                        Check.COLOUR,
                        "the colour tags of particle " + (i + 1) + " do not suit its code " + particle.id());
            }
            // A sextet's second colour is written as a negative anticolour.
            for (int signed : new int[] {particle.colour(), -particle.antiColour()}) {
                if (signed != 0) {
                    ends.computeIfAbsent(Math.abs(signed), tag -> new int[2])[(signed > 0) == enters ? 0 : 1]++;
                }
            }
        }
        int loose =
                ends.values().stream().mapToInt(count -> count[0] - count[1]).sum();
        ends.forEach((tag, count) -> {
            // Three lines may end in a junction, which a whole collision does not record.
            boolean junction = !strict && loose % 3 == 0 && count[0] + count[1] == 1;
            if ((count[0] != 1 || count[1] != 1) && !junction) {
                report(Check.COLOUR, "the colour tag " + tag + " does not join two particles");
            }
        });
    }

    private static boolean coloursSuit(Particle particle) {
        int id = particle.id();
        boolean colour = particle.colour() != 0;
        boolean antiColour = particle.antiColour() != 0;
        if (Pdg.isQuark(id)) {
            return colour == id > 0 && antiColour == id < 0;
        }
        if (id == Pdg.GLUON) {
            return colour && antiColour && particle.colour() != particle.antiColour();
        }
        return Math.abs(id) < Pdg.ELECTRON || Math.abs(id) > 25 || !(colour || antiColour);
    }

    private void report(Check check, String description) {
        if (problems.stream().noneMatch(problem -> problem.check() == check)) {
            problems.add(new Problem(check, description));
        }
    }

    private static String rough(double value) {
        return String.format(Locale.ROOT, "%.6g", value);
    }

    /** What goes in less what comes out. */
    private final class Balance {
        FourVector momentum = FourVector.ZERO;
        double energy;
        int threeCharge;
        boolean chargesKnown = true;

        void enter(Particle particle) {
            energy += Math.abs(particle.momentum().e());
            add(particle, 1);
        }

        void leave(Particle particle) {
            add(particle, -1);
        }

        private void add(Particle particle, int sign) {
            momentum = momentum.plus(particle.momentum().times(sign));
            threeCharge += sign * charges.threeCharge(particle.id());
            chargesKnown &= charges.knows(particle.id());
        }
    }
}
