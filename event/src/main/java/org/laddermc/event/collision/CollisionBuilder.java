package org.laddermc.event.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/**
 * Adds beams, remnants and primordial kT to a Les Houches record, so that every vertex conserves momentum.
 *
 * <p>The primordial kT is a transverse boost that keeps the partonic system's mass and rapidity. The two remnants share
 * the recoil; to stay on shell they must exchange momentum, so the beams of such an event meet in one vertex.
 */
final class CollisionBuilder {
    private static final List<List<Integer>> OWN_BEAM = List.of(List.of(0), List.of(1));
    private static final List<Integer> BOTH_BEAMS = List.of(0, 1);

    /** A target's energy may be its mass, rounded down by this factor. */
    private static final double AT_REST = 0.999;

    private final Collision collision;
    private final List<Particle> hard;
    private final Particle[] beams;
    /** By side. */
    private final Particle[] incoming = new Particle[2];
    /** In the whole collision, in the order of the record. */
    private final int[] incomingPositions = new int[2];

    private final boolean complete;

    CollisionBuilder(Collision collision, List<Particle> hard) {
        this.collision = collision;
        this.hard = hard;
        Beams given = collision.beams();
        beams = new Particle[] {beam(given.id1(), given.energy1(), 1), beam(given.id2(), given.energy2(), -1)};
        int count = 0;
        for (int i = 0; i < hard.size(); i++) {
            if (hard.get(i).status() == Particle.LHE_INCOMING && ++count <= 2) {
                incomingPositions[count - 1] = i + 2;
            }
        }
        complete = count == 2 && given.energy1() > 0 && given.energy2() > 0;
        if (complete) {
            Particle first = hard.get(incomingPositions[0] - 2);
            Particle second = hard.get(incomingPositions[1] - 2);
            boolean reversed = first.momentum().pz() < second.momentum().pz();
            incoming[0] = reversed ? second : first;
            incoming[1] = reversed ? first : second;
        }
    }

    /** Returns an event's builder if both beams give a parton and leave only partons, and else null. */
    static @Nullable CollisionBuilder ifHadronic(Event event) {
        Collision collision = event.collision();
        if (collision == null) {
            return null;
        }
        CollisionBuilder builder = new CollisionBuilder(collision, event.hardProcess());
        return builder.complete && builder.isHadronic(0) && builder.isHadronic(1) ? builder : null;
    }

    private boolean isHadronic(int side) {
        return Remnant.isHadronic(beams[side].id(), incoming[side]);
    }

    /** Returns some of the record's final particles, as {@link #build} has them. Needs {@link #ifHadronic}. */
    List<Particle> finals(IntPredicate ids) {
        PrimordialKt kt = kt(remnant(0), remnant(1));
        List<Particle> finals = new ArrayList<>(4);
        for (int i = 0; i < hard.size(); i++) {
            Particle particle = hard.get(i);
            if (particle.isFinal() && ids.test(particle.id())) {
                finals.add(placed(particle, kt));
            }
        }
        return finals;
    }

    /** Returns the record, with all but its outer partons moved as in {@link #build}. Needs {@link #ifHadronic}. */
    List<Particle> withKt() {
        PrimordialKt kt = kt(remnant(0), remnant(1));
        List<Particle> record = new ArrayList<>(hard.size());
        for (int i = 0; i < hard.size(); i++) {
            Particle particle = hard.get(i);
            boolean kept = Pdg.isParton(particle.id()) && particle.status() != Particle.LHE_RESONANCE;
            record.add(kept ? particle : copy(particle, momentum(particle, kt), particle.parents()));
        }
        return record;
    }

    List<Particle> build() {
        List<Particle> whole = new ArrayList<>(hard.size() + 8);
        if (!complete) {
            hard.forEach(particle -> whole.add(copy(particle, particle.momentum(), particle.parents())));
            return List.copyOf(whole);
        }
        FourVector[] remnants = new FourVector[2];
        for (int side = 0; side < 2; side++) {
            Particle parton = incoming[side];
            int nucleons = Projectiles.nucleons(beams[side].id());
            if (parton.id() == beams[side].id()
                    && parton.momentum().e() > beams[side].momentum().e() * (1 - 1e-7)) {
                beams[side] =
                        Particle.colourless(parton.id(), Particle.BEAM, parton.momentum(), parton.mass(), List.of());
                nucleons = 1;
            }
            remnants[side] = remnant(side);
            whole.add(times(beams[side], beams[side].id(), nucleons, Particle.BEAM, List.of()));
        }
        PrimordialKt kt = kt(remnants);
        boolean moved = kt != null;
        int lastTag = 500;
        for (Particle particle : hard) {
            whole.add(placed(particle, kt));
            lastTag = Math.max(lastTag, Math.max(particle.colour(), particle.antiColour()));
        }
        for (int side = 0; side < 2; side++) {
            if (!remnants[side].equals(FourVector.ZERO)) {
                List<Integer> parents = moved ? BOTH_BEAMS : OWN_BEAM.get(side);
                int struck = addSpectators(side, parents, whole);
                new Remnant(remnants[side], parents, whole).add(struck, incoming[side], lastTag + 1 + side);
            }
        }
        return List.copyOf(whole);
    }

    private FourVector remnant(int side) {
        return beams[side].momentum().minus(incoming[side].momentum());
    }

    /** Returns the primordial kT and lets the remnants recoil, or returns null if nothing moves. */
    private @Nullable PrimordialKt kt(FourVector... remnants) {
        FourVector system = incoming[0].momentum().plus(incoming[1].momentum());
        PrimordialKt kt = new PrimordialKt(system, collision.ktX(), collision.ktY());
        return kt.recoil(remnants) ? kt : null;
    }

    private Particle placed(Particle particle, @Nullable PrimordialKt kt) {
        return copy(particle, momentum(particle, kt), parents(particle, kt != null));
    }

    private static FourVector momentum(Particle particle, @Nullable PrimordialKt kt) {
        return kt == null ? particle.momentum() : kt.apply(particle.momentum());
    }

    /**
     * Returns the particle that a side's parton comes from, and adds the rest of a nucleus. The record does not say
     * which nucleon was struck, so it is the likelier one: a neutron for a d quark, and else a proton.
     */
    private int addSpectators(int side, List<Integer> parents, List<Particle> whole) {
        int id = beams[side].id();
        if (!Projectiles.isNucleus(id)) {
            return id;
        }
        int protons = Projectiles.protons(id);
        int others = Projectiles.nucleons(id) - 1;
        boolean neutron = protons <= others && (protons == 0 || incoming[side].id() == Pdg.DOWN);
        whole.add(times(
                beams[side],
                Projectiles.nucleus(neutron ? protons : protons - 1, others),
                others,
                Particle.FINAL,
                parents));
        return neutron ? Projectiles.NEUTRON : Pdg.PROTON;
    }

    private static Particle times(Particle nucleon, int id, int count, int status, List<Integer> parents) {
        return Particle.colourless(id, status, nucleon.momentum().times(count), nucleon.mass() * count, parents);
    }

    private List<Integer> parents(Particle particle, boolean moved) {
        if (particle.status() == Particle.LHE_INCOMING) {
            return moved ? BOTH_BEAMS : OWN_BEAM.get(particle.equals(incoming[0]) ? 0 : 1);
        }
        List<Integer> own = particle.parents();
        return switch (own.size()) {
            case 0 -> List.of(incomingPositions[0], incomingPositions[1]);
            case 1 -> List.of(own.get(0) + 2);
            case 2 -> List.of(own.get(0) + 2, own.get(1) + 2);
            default -> own.stream().map(parent -> parent + 2).toList();
        };
    }

    private static Particle copy(Particle particle, FourVector momentum, List<Integer> parents) {
        int status =
                switch (particle.status()) {
                    case Particle.FINAL -> Particle.FINAL;
                    case Particle.LHE_INCOMING -> Particle.INCOMING;
                    default -> Particle.RESONANCE;
                };
        return particle.with(status, momentum, parents);
    }

    /** Returns a beam, or one nucleon's share of a nucleus. */
    private static Particle beam(int id, double energy, int direction) {
        double mass = energy > Projectiles.mass(id) * AT_REST ? Math.min(Projectiles.mass(id), energy) : 0;
        FourVector momentum = new FourVector(0, 0, direction * Math.sqrt((energy - mass) * (energy + mass)), energy);
        return Particle.colourless(id, Particle.BEAM, momentum, mass, List.of());
    }
}
