package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.event.Particle;
import org.laddermc.event.collision.Vertices;

/** Puts parents before their products, as the HepMC3 library before version 3.2 requires. */
final class CausalOrder {
    private CausalOrder() {}

    /** Particles on or after a cycle come last, in their old order. */
    static List<Particle> sorted(List<Particle> particles, Vertices vertices) {
        int[] order = IntStream.concat(Arrays.stream(vertices.causalOrder()), IntStream.range(0, particles.size()))
                .distinct()
                .toArray();
        int[] positions = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            positions[order[i]] = i;
        }
        IdentityHashMap<List<Integer>, List<Integer>> moved = new IdentityHashMap<>();
        List<Particle> sorted = new ArrayList<>(order.length);
        for (int old : order) {
            Particle particle = particles.get(old);
            List<Integer> parents = moved.computeIfAbsent(
                    particle.parents(),
                    list -> list.stream().map(parent -> positions[parent]).toList());
            sorted.add(particle.with(particle.status(), particle.momentum(), parents));
        }
        return sorted;
    }
}
