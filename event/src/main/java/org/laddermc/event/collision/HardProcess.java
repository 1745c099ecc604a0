package org.laddermc.event.collision;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.files.LesHouchesNotes;

/** Finds a Les Houches record in a whole collision. */
public final class HardProcess {
    private static final List<Integer> BOTH_INCOMING = List.of(0, 1);

    private HardProcess() {}

    /** Undoes {@link CollisionBuilder}, whose record had {@code size} particles. */
    public static List<Particle> embedded(List<Particle> whole, int size, @Nullable LesHouchesNotes notes) {
        int offset = whole.size() >= size + 2 && whole.get(0).status() == Particle.BEAM ? 2 : 0;
        List<Particle> own = whole.subList(offset, offset + size);
        List<Particle> hard = new ArrayList<>(size);
        if (notes != null) {
            int[] links = notes.links();
            for (int i = 0; i < size; i++) {
                List<Integer> parents = LesHouchesNotes.parents(links[3 * i + 1], links[3 * i + 2]);
                hard.add(own.get(i).with(links[3 * i], own.get(i).momentum(), parents));
            }
            return List.copyOf(hard);
        }
        FourVector system = FourVector.ZERO;
        for (Particle particle : own) {
            system = particle.status() == Particle.INCOMING ? system.plus(particle.momentum()) : system;
        }
        PrimordialKt kt = new PrimordialKt(system, system.px(), system.py());
        for (Particle particle : own) {
            FourVector p = system.pt2() > 0 ? kt.undo(particle.momentum()) : particle.momentum();
            if (particle.status() == Particle.INCOMING) {
                hard.add(particle.with(Particle.LHE_INCOMING, new FourVector(0, 0, p.pz(), p.e()), List.of()));
            } else {
                List<Integer> parents = particle.parents().stream()
                        .map(parent -> parent - offset)
                        .filter(parent -> parent >= 0 && parent < size)
                        .toList();
                hard.add(particle.with(particle.isFinal() ? Particle.FINAL : Particle.LHE_RESONANCE, p, parents));
            }
        }
        return List.copyOf(hard);
    }

    /** Returns the hard process or, if there is none, the beams and the final state as a Les Houches record. */
    public static List<Particle> recordOf(Event event) {
        return event.hardProcessSize() > 0 ? event.hardProcess() : flattened(event.particles());
    }

    /**
     * Returns a record whose bosons, leptons and photons have the momenta and statuses of the whole collision. It is
     * quicker to build, and nothing else in it is to be relied on.
     */
    public static List<Particle> forCuts(Event event) {
        CollisionBuilder builder = CollisionBuilder.ifHadronic(event);
        return builder == null ? event.particles() : builder.withKt();
    }

    /** Returns the beams as incoming particles, and the final state as their products. */
    private static List<Particle> flattened(List<Particle> whole) {
        List<Particle> record = new ArrayList<>();
        for (Particle beam : BeamPair.among(whole)) {
            record.add(beam.with(Particle.LHE_INCOMING, beam.momentum(), List.of()));
        }
        List<Integer> parents = record.isEmpty() ? List.of() : BOTH_INCOMING;
        for (Particle particle : whole) {
            if (particle.isFinal()) {
                record.add(particle.with(Particle.FINAL, particle.momentum(), parents));
            }
        }
        return List.copyOf(record);
    }
}
