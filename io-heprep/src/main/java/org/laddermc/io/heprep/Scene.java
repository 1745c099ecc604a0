package org.laddermc.io.heprep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;

/**
 * What a display shows of an event: its beams, its decaying bosons and its final state.
 *
 * @param incoming the particles that enter the hard process, the one along +z first
 * @param hasLadders whether the event says which partons are rungs
 */
record Scene(Event event, List<Item> items, List<Particle> incoming, boolean hasLadders) {
    /** A particle; {@code rung} counts from 1 at the hard vertex, and is 0 if it is no rung. */
    record Item(Particle particle, Role role, int rung) {
        String label() {
            return rung == 0 ? "" : role.letter() + rung;
        }
    }

    static Scene of(Event event) {
        List<Particle> particles = event.particles();
        boolean[] copied = new boolean[particles.size()];
        for (Particle particle : particles) {
            particle.parents()
                    .forEach(parent -> copied[parent] |= particles.get(parent).id() == particle.id());
        }
        List<Item> items = new ArrayList<>();
        List<Particle> incoming = new ArrayList<>();
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            if (particle.status() == Particle.INCOMING) {
                incoming.add(particle);
            } else if (particle.isFinal() || particle.status() == Particle.BEAM || isBoson(particle) && !copied[i]) {
                items.add(new Item(particle, role(particle, particles), 0));
            }
        }
        incoming.sort((one, other) ->
                Double.compare(other.momentum().pz(), one.momentum().pz()));
        Scattering.Ladders ladders = event.scattering().ladders();
        return new Scene(event, items, incoming, ladders != null && incoming.size() == 2 && markRungs(ladders, items));
    }

    List<Item> all(Role role) {
        return items.stream().filter(item -> item.role() == role).toList();
    }

    /** Returns the charged leptons and neutrinos, in the record's order. */
    List<Particle> leptons() {
        return items.stream()
                .filter(item -> item.role() == Role.LEPTON || item.role() == Role.NEUTRINO)
                .map(Item::particle)
                .toList();
    }

    Optional<Particle> boson() {
        return all(Role.BOSON).stream().findFirst().map(Item::particle);
    }

    Optional<Particle> higgs() {
        return all(Role.BOSON).stream()
                .map(Item::particle)
                .filter(boson -> boson.id() == Pdg.HIGGS)
                .findFirst();
    }

    private static boolean isBoson(Particle particle) {
        return Math.abs(particle.id()) >= Pdg.Z && Math.abs(particle.id()) <= Pdg.HIGGS;
    }

    private static Role role(Particle particle, List<Particle> particles) {
        int id = particle.id();
        if (particle.status() == Particle.BEAM) {
            return Role.BEAM;
        }
        if (Pdg.isChargedLepton(id) || Pdg.isNeutrino(id)) {
            return Pdg.isNeutrino(id) ? Role.NEUTRINO : Role.LEPTON;
        }
        if (!particle.parents().isEmpty()
                && particles.get(particle.parents().get(0)).status() == Particle.BEAM) {
            return Role.REMNANT;
        }
        if (isBoson(particle) || id == Pdg.PHOTON) {
            return id == Pdg.PHOTON ? Role.PHOTON : Role.BOSON;
        }
        return Pdg.isParton(id) ? Role.PARTON : Pdg.isHadron(id) ? Role.HADRON : Role.OTHER;
    }

    /** The rungs are the last partons that are no remnants. Returns false if the counts cannot be right. */
    private static boolean markRungs(Scattering.Ladders ladders, List<Item> items) {
        int[] partons = IntStream.range(0, items.size())
                .filter(i -> items.get(i).role() == Role.PARTON)
                .toArray();
        if (!ladders.fit(partons.length)) {
            return false;
        }
        int[] counts = {ladders.forward(), ladders.backward(), ladders.finalState()};
        Role[] roles = {Role.FORWARD_RUNG, Role.BACKWARD_RUNG, Role.FINAL_STATE_RUNG};
        int next = partons.length - IntStream.of(counts).sum();
        for (int ladder = 0; ladder < roles.length; ladder++) {
            for (int rung = 1; rung <= counts[ladder]; rung++) {
                int at = partons[next++];
                items.set(at, new Item(items.get(at).particle(), roles[ladder], rung));
            }
        }
        return true;
    }
}
