package org.laddermc.event.collision;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Beams;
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
    private final List<Particle> incoming = new ArrayList<>(2);
    private final List<Integer> incomingPositions = new ArrayList<>(2);

    CollisionBuilder(Collision collision, List<Particle> hard) {
        this.collision = collision;
        this.hard = hard;
        Beams given = collision.beams();
        beams = new Particle[] {beam(given.id1(), given.energy1(), 1), beam(given.id2(), given.energy2(), -1)};
        for (int i = 0; i < hard.size(); i++) {
            if (hard.get(i).status() == Particle.LHE_INCOMING) {
                incoming.add(hard.get(i));
                incomingPositions.add(i + 2);
            }
        }
    }

    List<Particle> build() {
        List<Particle> whole = new ArrayList<>(hard.size() + 8);
        if (incoming.size() != 2
                || !(beams[0].momentum().e() > 0 && beams[1].momentum().e() > 0)) {
            hard.forEach(particle -> whole.add(copy(particle, particle.momentum(), particle.parents())));
            return List.copyOf(whole);
        }
        if (incoming.get(0).momentum().pz() < incoming.get(1).momentum().pz()) {
            incoming.add(incoming.remove(0));
        }
        FourVector[] remnants = new FourVector[2];
        for (int side = 0; side < 2; side++) {
            Particle parton = incoming.get(side);
            int nucleons = Projectiles.nucleons(beams[side].id());
            if (parton.id() == beams[side].id()
                    && parton.momentum().e() > beams[side].momentum().e() * (1 - 1e-7)) {
                beams[side] =
                        Particle.colourless(parton.id(), Particle.BEAM, parton.momentum(), parton.mass(), List.of());
                nucleons = 1;
            }
            remnants[side] = beams[side].momentum().minus(parton.momentum());
            whole.add(times(beams[side], beams[side].id(), nucleons, Particle.BEAM, List.of()));
        }
        PrimordialKt kt = new PrimordialKt(
                incoming.get(0).momentum().plus(incoming.get(1).momentum()), collision.ktX(), collision.ktY());
        boolean moved = kt.recoil(remnants);
        int lastTag = 500;
        for (Particle particle : hard) {
            FourVector momentum = moved ? kt.apply(particle.momentum()) : particle.momentum();
            whole.add(copy(particle, momentum, parents(particle, moved)));
            lastTag = Math.max(lastTag, Math.max(particle.colour(), particle.antiColour()));
        }
        for (int side = 0; side < 2; side++) {
            if (!remnants[side].equals(FourVector.ZERO)) {
                List<Integer> parents = moved ? BOTH_BEAMS : OWN_BEAM.get(side);
                int struck = addSpectators(side, parents, whole);
                new Remnant(remnants[side], parents, whole).add(struck, incoming.get(side), lastTag + 1 + side);
            }
        }
        return List.copyOf(whole);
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
        boolean neutron =
                protons <= others && (protons == 0 || incoming.get(side).id() == Pdg.DOWN);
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
            return moved ? BOTH_BEAMS : OWN_BEAM.get(particle.equals(incoming.get(0)) ? 0 : 1);
        }
        List<Integer> own = particle.parents();
        return switch (own.size()) {
            case 0 -> List.copyOf(incomingPositions);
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
